namespace LogoGen;

/// <summary>Ties a program to one machine, as a LOGO! ties one to its card.</summary>
internal static class MachineIdentity
{
    // The board's serial number stays behind when its card is copied. The system's id goes along, but every machine has one.
    private static readonly string[] Files = ["/sys/firmware/devicetree/base/serial-number", "/etc/machine-id"];

    /// <param name="wanted">What one of the files must hold; null for any machine.</param>
    /// <exception cref="ControllerException">This is another machine.</exception>
    public static void Require(string? wanted) => Require(wanted, Files);

    public static void Require(string? wanted, string[] files)
    {
        if (wanted is not null && !Array.Exists(files, file => Holds(file, wanted)))
        {
            throw new ControllerException(
                $"The program is tied to another machine. To run it here, set Machine to the text of {string.Join(" or ", files)}, and build it again.");
        }
    }

    private static bool Holds(string file, string wanted)
    {
        try
        {
            return File.ReadAllText(file).Trim('\0', '\n', ' ').Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
