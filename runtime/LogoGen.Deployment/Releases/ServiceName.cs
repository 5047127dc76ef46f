namespace LogoGen.Deployment;

/// <summary>The name of a service. It goes into paths and unit files, so it has only characters that mean nothing there.</summary>
internal static class ServiceName
{
    public const string Rule = "has up to 60 letters from a to z, digits, '_', '-' and '.', and begins with a letter or a digit";

    /// <summary>What follows the name of a service in that of its updates.</summary>
    public const string UpdateSuffix = "-update";

    private const int Longest = 60;

    public static bool IsValid(string name) =>
        name.Length is > 0 and <= Longest && char.IsAsciiLetterOrDigit(name[0]) && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-' or '.');

    /// <summary>The name that a program gets unless another is asked for: "Pump" gives "pump".</summary>
    public static string Of(string program)
    {
        string name = new([.. program.Where(c => char.IsAsciiLetterOrDigit(c) || c == '_').Select(char.ToLowerInvariant).Take(Longest)]);
        return name.Trim('_') is { Length: > 0 } trimmed ? trimmed : "program";
    }
}
