using System.Globalization;

namespace LogoGen.Deployment;

/// <summary>The unit file of a service. It is the one record of which release counts, so replacing it is what confirms an update.</summary>
/// <param name="Name">The service.</param>
/// <param name="Starts">What systemd starts, also after a crash.</param>
/// <param name="Layout">The board.</param>
internal sealed record UnitFile(string Name, Release Starts, Layout Layout)
{
    private const string HistoryKey = "X-LogoGen-Releases";
    private const string LowPorts = "CAP_NET_BIND_SERVICE";

    // A unit that was written by hand loses nothing by any of these.
    private static readonly string[] KnownKeys =
    [
        "Description", "AssertPathExistsGlob", "StartLimitIntervalSec", "Type", "ExecStart", "ExecStopPost", "Restart", "RestartSec", "WatchdogSec",
        "WatchdogSignal", "TimeoutStopSec", "DynamicUser", "SupplementaryGroups", "StateDirectory", "LimitRTPRIO", "LimitMEMLOCK",
        "AmbientCapabilities", "WantedBy",
    ];

    /// <summary>The release that counts and those before it, the newest first.</summary>
    public List<int> History { get; init; } = [];

    /// <summary>What a reload swaps in. It is the release that <see cref="Starts"/>, unless another is on trial.</summary>
    public Release Reloads { get; init; } = Starts;

    /// <summary>A further release that may run during a trial.</summary>
    public Release? Other { get; init; }

    private List<Release> All => [.. new[] { Starts, Reloads, Other }.OfType<Release>().DistinctBy(release => release.Number)];

    /// <returns>Null if the file is not one of these.</returns>
    public static List<int>? ReadHistory(KeyValues unit) => unit.Words(HistoryKey) is { Length: > 0 } words && words.All(IsNumber)
        ? [.. words.Select(word => int.Parse(word, CultureInfo.InvariantCulture))]
        : null;

    /// <summary>Whether a unit is like the one that the manual of LogoGen 1.0 has users write.</summary>
    public static bool IsByHand(KeyValues unit) => unit["Type"] == "notify" && unit["ExecStopPost"].EndsWith(" --safe", StringComparison.Ordinal);

    /// <exception cref="DeploymentException">It does not show where the state is.</exception>
    public static Release ReadByHand(KeyValues unit, string path)
    {
        if (unit.Words("ExecStart") is not [string executable] || unit.Words("StateDirectory") is not [string state])
        {
            throw new DeploymentException(
                $"{path} was written by hand, and its retained state cannot be found. "
                + "It needs one StateDirectory with that state in it, and an ExecStart without arguments.");
        }

        return new Release
        {
            Number = Release.ByHand,
            Executable = executable,
            Program = "",
            Installed = File.GetLastWriteTimeUtc(path),
            StateDirectory = state,
            Groups = [.. unit.Words("SupplementaryGroups")],
            HasLowPort = unit.Words("AmbientCapabilities").Contains(LowPorts),
            Outputs = [],
        };
    }

    /// <summary>The settings of a unit that was written by hand which this one does not have.</summary>
    public static List<string> SettingsLostFrom(KeyValues unit) => [.. unit.Keys.Except(KnownKeys)];

    public override string ToString()
    {
        string capabilities = All.Exists(release => release.HasLowPort) ? LowPorts : "";
        return $"""
            # LogoGen writes this file anew at each update. Put settings of your own beside it with 'systemctl edit {Name}'.
            [Unit]
            Description=LOGO! program {Name}
            {HistoryKey}={string.Join(' ', History)}
            After=network.target
            # Never give up restarting.
            StartLimitIntervalSec=0

            [Service]
            Type=notify
            NotifyAccess=all
            ExecStart={CommandOf(Starts)}
            # The new process outlives this command. Once it has taken over, the old one names it the main process.
            ExecReload=/bin/sh -c '{CommandOf(Reloads)} --take-over &'
            # Runs however the program ended, also after SIGKILL or a crash.
            {string.Join('\n', All.AsEnumerable().Reverse().Select(SafeLineOf))}
            EnvironmentFile=-{Layout.Secrets}/{Name}.env
            SyslogIdentifier={Name}
            Restart=always
            RestartSec=2

            # The controller reports to systemd only while its cycles run.
            WatchdogSec=3
            WatchdogSignal=SIGKILL
            TimeoutStopSec=10

            # No root: a user of its own, which can write to its state folder and its devices alone.
            DynamicUser=yes
            SupplementaryGroups={string.Join(' ', All.SelectMany(release => release.Groups).Distinct())}
            StateDirectory={string.Join(' ', All.Select(release => release.StateDirectory).Distinct())}
            CapabilityBoundingSet={capabilities}
            AmbientCapabilities={capabilities}
            LockPersonality=yes
            ProtectControlGroups=yes
            ProtectKernelLogs=yes
            ProtectKernelModules=yes
            RestrictAddressFamilies=AF_UNIX AF_INET AF_INET6 AF_NETLINK
            RestrictNamespaces=yes
            SystemCallArchitectures=native

            # Leave to run in real time.
            LimitRTPRIO=99
            LimitMEMLOCK=infinity

            [Install]
            WantedBy=multi-user.target

            """;
    }

    private static bool IsNumber(string word) => word.Length < 10 && word.All(char.IsAsciiDigit);

    // One release that fails must not keep the other from making its outputs safe.
    private string SafeLineOf(Release release) => $"ExecStopPost={(All.Count > 1 ? "-" : "")}{release.Executable} --safe";

    private string CommandOf(Release release) =>
        release.Number == Release.ByHand ? release.Executable : $"{release.Executable} --state {Layout.States}/{release.StateDirectory}";
}
