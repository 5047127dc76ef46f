namespace LogoGen.Compiler.Text;

/// <summary>Which board or rules file belongs to which program. Letter case may differ, as it can after a copy from Windows.</summary>
internal static class CompanionPaths
{
    /// <summary><c>Pump.board</c> for <c>Pump.lsc</c>, and <c>Plant.Boiler.board</c> for the device <c>Plant.lnp#Boiler</c> of a project.</summary>
    public static string Of(string programPath, string extension)
    {
        string own = Path.GetExtension(programPath);
        string stem = programPath[..^own.Length];
        return own.Split('#') is [_, var device] ? $"{stem}.{device}{extension}" : stem + extension;
    }

    /// <summary>The program that a file belongs to. Text takes the place of the file that it was imported from.</summary>
    public static string? ProgramOf(string companionPath, IEnumerable<string> programPaths)
    {
        string extension = Path.GetExtension(companionPath).ToLowerInvariant();
        return programPaths
            .Where(path => Of(path, extension).Is(companionPath))
            .OrderBy(path => Of(path, extension) != companionPath)
            .ThenBy(path => !Path.GetExtension(path).Is(".logo"))
            .ThenBy(path => path, StringComparer.Ordinal)
            .FirstOrDefault();
    }
}
