namespace LogoGen.Deployment;

/// <summary>Where things are on a board.</summary>
/// <param name="Root">Empty, or a folder that stands for the board in a test.</param>
internal sealed record Layout(string Root = "")
{
    /// <summary>The executable in the folder of a release, and the link to it in that of a service.</summary>
    public const string ExecutableName = "program";

    /// <summary>Holds a folder for each service.</summary>
    public string Programs => $"{Root}/opt/logogen";

    public string Units => $"{Root}/etc/systemd/system";

    /// <summary>A unit here takes the place of the one in <see cref="Units"/>, until it is removed or the power fails.</summary>
    public string TrialUnits => $"{Root}/run/systemd/system.control";

    /// <summary>Holds what the latest update of each service has said. It is in memory, so a full disk does not silence it.</summary>
    public string Progress => $"{Root}/run/logogen";

    public string Secrets => $"{Root}/etc/logogen";

    public string UdevRules => $"{Root}/etc/udev/rules.d";

    /// <summary>What a unit's <c>StateDirectory</c> is below.</summary>
    public string States => $"{Root}/var/lib";
}
