namespace LogoGen.Cli.Deploying;

/// <summary>A processor and word size that .NET has a runtime for.</summary>
/// <param name="Runtime">Its runtime identifier.</param>
/// <param name="ElfMachine">What the header of an executable calls it.</param>
internal sealed record MachineKind(string Runtime, int ElfMachine)
{
    public static readonly MachineKind X64 = new("linux-x64", 62);
    public static readonly MachineKind Arm64 = new("linux-arm64", 183);
    public static readonly MachineKind Arm = new("linux-arm", 40);

    /// <param name="processor">What <c>uname -m</c> prints.</param>
    /// <param name="bits">The word size of the programs. A Raspberry Pi may have a 64-bit kernel under a 32-bit system.</param>
    public static MachineKind? Of(string processor, string bits) => (processor, bits) switch
    {
        ("x86_64", "64") => X64,
        ("aarch64", "64") => Arm64,
        ("aarch64" or "armv7l" or "armv8l", "32") => Arm,
        _ => null,
    };

    public static MachineKind? OfElf(int machine) => Array.Find([X64, Arm64, Arm], kind => kind.ElfMachine == machine);
}
