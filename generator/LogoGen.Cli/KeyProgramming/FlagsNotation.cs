using LogoGen.Menu.Notations;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>The two signs beside a block's number: + or - for whether parameter mode shows it, and R or / for whether it is retentive.</summary>
internal sealed record FlagsNotation(bool CanBeRetentive) : Notation(0, Protected | Retentive)
{
    private const long Protected = 1;
    private const long Retentive = 2;

    public static long Of(bool isProtected, bool isRetentive) => (isProtected ? Protected : 0) | (isRetentive ? Retentive : 0);

    public static bool IsProtected(long flags) => (flags & Protected) != 0;

    public static bool IsRetentive(long flags) => (flags & Retentive) != 0;

    public override IReadOnlyList<Wheel> WheelsOf(long value) =>
        [Wheel.Of("+-", IsProtected(value) ? '-' : '+'), CanBeRetentive ? Wheel.Of("/R", IsRetentive(value) ? 'R' : '/') : Wheel.Fixed("")];

    protected override long? Parse(IReadOnlyList<Wheel> wheels) => Of(wheels[0].Text == "-", wheels[1].Text == "R");
}
