using System.Globalization;

namespace LogoGen.Deployment;

/// <summary>What systemd says of a unit.</summary>
/// <param name="Activity">Such as <c>active</c>, or <c>inactive</c> once it has been stopped.</param>
/// <param name="Step">Such as <c>running</c>, or <c>auto-restart</c> in the pause after a crash.</param>
/// <param name="MainProcess">0 if there is none.</param>
/// <param name="File">Where it was loaded from; empty if there is no such unit.</param>
internal sealed record UnitState(string Activity, string Step, int MainProcess, string File)
{
    public bool IsRunning => Step is "running" or "reload";

    /// <summary>Whether systemd will not start it by itself.</summary>
    public bool IsStopped => Activity is "inactive" or "failed";

    /// <summary>Whether none of its commands is on its way.</summary>
    public bool IsSettled => Step == "running" || IsStopped || Step.StartsWith("auto-restart", StringComparison.Ordinal);
}

/// <summary>One service of the board's systemd.</summary>
internal sealed class SystemdUnit(string name)
{
    private const string Systemctl = "systemctl";
    private const string Journalctl = "journalctl";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    public static bool IsSystemdRunning => OperatingSystem.IsLinux() && Directory.Exists("/run/systemd/system");

    public string FileName { get; } = $"{name}.service";

    public static void ReloadUnitFiles() => SystemCommand.Require(Systemctl, "daemon-reload");

    public static bool Exists(int process) => Directory.Exists($"/proc/{process}");

    /// <returns>Null if the process has ended.</returns>
    public static string? ExecutableOf(int process) => Attempt(() => new FileInfo($"/proc/{process}/exe").LinkTarget);

    public UnitState Show()
    {
        KeyValues values = new(SystemCommand.Require(Systemctl, "show", "--property=ActiveState,SubState,MainPID,FragmentPath", FileName));
        return new(values["ActiveState"], values["SubState"], int.Parse(values["MainPID"], CultureInfo.InvariantCulture), values["FragmentPath"]);
    }

    /// <summary>Unlike <see cref="Show"/>, this does not load the unit, which for one that has come and gone puts a complaint into the journal.</summary>
    public bool IsActive() => SystemCommand.Require(Systemctl, "list-units", "--plain", "--no-legend", FileName).Trim().Length > 0;

    /// <summary>Waits for the commands that are on their way. systemd gives each a time limit.</summary>
    public UnitState AwaitSettled()
    {
        UnitState state;
        while (!(state = Show()).IsSettled)
        {
            Thread.Sleep(Pause);
        }

        return state;
    }

    /// <returns>Whether it has said that it is ready.</returns>
    public bool TryStart() => SystemCommand.Run(Systemctl, "start", FileName).Succeeded;

    public bool TryReload() => SystemCommand.Run(Systemctl, "reload", FileName).Succeeded;

    public void Stop()
    {
        if (!Show().IsStopped)
        {
            SystemCommand.Require(Systemctl, "stop", FileName);
        }
    }

    /// <summary>Makes it a service that runs one command, and lives on whatever becomes of the caller.</summary>
    public void RunOnce(string description, IEnumerable<string> command)
    {
        string[] options = ["--quiet", "--collect", "--service-type=exec", $"--description={description}", $"--property=SyslogIdentifier={name}"];
        SystemCommand.Require("systemd-run", [.. options, $"--unit={FileName}", "--", .. command]);
    }

    /// <summary>Whether it has a process besides one.</summary>
    public bool HasProcessBesides(int process) => Directory.EnumerateDirectories("/proc")
        .Where(folder => char.IsAsciiDigit(Path.GetFileName(folder)[0]) && folder != $"/proc/{process}")
        .Any(folder => Attempt(() => File.ReadAllText($"{folder}/cgroup"))?.Contains($"/{FileName}\n", StringComparison.Ordinal) == true);

    /// <summary>The end of the journal, for <see cref="ReadJournal"/>.</summary>
    public static string MarkJournal()
    {
        const string Lead = "-- cursor: ";
        string output = SystemCommand.Run(Journalctl, "--quiet", "--lines=1", "--output=cat", "--show-cursor").Output.TrimEnd();
        return output.LastIndexOf(Lead, StringComparison.Ordinal) is >= 0 and int start ? output[(start + Lead.Length)..] : "";
    }

    /// <summary>What the unit's processes, and systemd about them, have written since a mark.</summary>
    public string[] ReadJournal(string mark)
    {
        SystemCommand.Run(Journalctl, "--sync");
        string output = SystemCommand.Run(Journalctl, "--quiet", "--output=cat", $"--unit={FileName}", $"--after-cursor={mark}").Output;
        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    // A process may end at any moment.
    private static string? Attempt(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
