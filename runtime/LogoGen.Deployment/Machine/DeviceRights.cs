using System.Globalization;

namespace LogoGen.Deployment;

/// <summary>The groups through which a service reaches its devices. Where the system has none for a kind of device, one is made.</summary>
internal static class DeviceRights
{
    private const int GroupMayUse = 0b000_110_000;
    private const string PwmFolder = "/sys/class/pwm";

    /// <summary>Finds the groups, and changes nothing.</summary>
    public static List<string> GroupsFor(IEnumerable<DeviceClass> classes) =>
        [.. classes.Distinct().Select(KindOf).SelectMany(kind => OwnersOf(kind) ?? [kind.Group]).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Makes the groups that are missing, and gives them their devices now and at each boot.</summary>
    public static void Grant(IEnumerable<DeviceClass> classes, string rulesFolder)
    {
        foreach (Kind kind in classes.Distinct().Select(KindOf).Where(kind => OwnersOf(kind) is null))
        {
            if (!ReadGroups().ContainsValue(kind.Group))
            {
                SystemCommand.Require("systemd-sysusers", "--inline", $"g {kind.Group} -");
            }

            if (kind.Rule is not null)
            {
                DurableFile.Write(Path.Combine(rulesFolder, $"60-logogen-{kind.Subsystem}.rules"), $"SUBSYSTEM==\"{kind.Subsystem}\", {kind.Rule}\n");
                SystemCommand.Require("udevadm", "control", "--reload");
                SystemCommand.Require("udevadm", "trigger", "--settle", $"--subsystem-match={kind.Subsystem}");
            }
        }
    }

    private static Kind KindOf(DeviceClass deviceClass) => deviceClass switch
    {
        DeviceClass.Gpio => Node("gpio", "gpio", "gpiochip*"),
        DeviceClass.I2c => Node("i2c", "i2c-dev", "i2c-*"),
        DeviceClass.Spi => Node("spi", "spidev", "spidev*"),
        DeviceClass.Watchdog => Node("watchdog", "misc", "watchdog"),
        DeviceClass.RevolutionPi => Node("picontrol", "piControl", "piControl*"),
        DeviceClass.Pwm => new("gpio", "pwm", ListPwmChips, "ACTION!=\"remove\", RUN+=\"/bin/sh -c 'chgrp -R gpio /sys%p && chmod -R g=u /sys%p'\""),

        // Every system gives its serial ports to a group.
        _ => new("dialout", "tty", () => List("/dev", "ttyUSB*").Concat(List("/dev", "ttyACM*")).Concat(List("/dev", "ttyS0")), Rule: null),
    };

    private static Kind Node(string group, string subsystem, string pattern) =>
        new(group, subsystem, () => List("/dev", pattern), $"KERNEL==\"{pattern}\", GROUP=\"{group}\", MODE=\"0660\"");

    private static IEnumerable<string> ListPwmChips() => List(PwmFolder, "pwmchip*").Select(chip => $"{chip}/export");

    private static string[] List(string folder, string pattern) => Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder, pattern) : [];

    /// <returns>Null unless there are such devices, and each has a group that may use it.</returns>
    private static List<string>? OwnersOf(Kind kind)
    {
        Dictionary<uint, string> groups = ReadGroups();
        List<string> owners = [];
        foreach (string path in kind.ListFiles())
        {
            bool isKnown = Libc.Status(Libc.WorkingDirectory, path, 0, Libc.StatusModeAndGroup, out Libc.FileStatus file) == 0;
            if (!isKnown || file.Group == 0 || (file.Mode & GroupMayUse) != GroupMayUse || !groups.TryGetValue(file.Group, out string? owner))
            {
                return null;
            }

            owners.Add(owner);
        }

        return owners.Count > 0 ? owners : null;
    }

    private static Dictionary<uint, string> ReadGroups()
    {
        Dictionary<uint, string> groups = [];
        foreach (string line in File.ReadAllLines("/etc/group"))
        {
            if (line.Split(':') is [string name, _, string number, ..] && uint.TryParse(number, CultureInfo.InvariantCulture, out uint id))
            {
                groups.TryAdd(id, name);
            }
        }

        return groups;
    }

    /// <param name="Group">The usual name of its group.</param>
    /// <param name="Subsystem">What udev calls such devices.</param>
    /// <param name="ListFiles">Finds those that are there.</param>
    /// <param name="Rule">The rest of the udev rule that gives them to the group.</param>
    private sealed record Kind(string Group, string Subsystem, Func<IEnumerable<string>> ListFiles, string? Rule);
}
