namespace LogoGen.Deployment.Tests.Releases;

public sealed class ServiceTests : IDisposable
{
    private readonly Disk _disk = new();

    public void Dispose() => _disk.Dispose();

    [LinuxFact]
    public void A_release_counts_only_once_it_is_confirmed()
    {
        Release first = _disk.Install("pump", "Pump");
        Release second = _disk.Store("pump", "Pump");
        Assert.Equal(first.Executable, _disk["pump"].Current!.Executable);

        _disk["pump"].Confirm(second);

        Assert.Equal([2, 1], _disk["pump"].History);
        Assert.Contains($"ExecStopPost={second.Executable} --safe", File.ReadAllLines(_disk["pump"].UnitPath));
    }

    [LinuxFact]
    public void Four_releases_are_kept_and_going_back_forgets_the_later_ones()
    {
        List<Release> releases = [.. Enumerable.Range(0, 6).Select(_ => _disk.Install("pump", "Pump"))];
        Assert.Equal([false, false, true, true, true, true], releases.Select(release => File.Exists(release.Executable)));

        _disk["pump"].Confirm(releases[3]);

        Assert.Equal([4, 3], _disk["pump"].History);
    }

    [LinuxFact]
    public void What_a_power_cut_has_left_is_removed_but_never_the_executable_that_runs()
    {
        _disk.Install("pump", "Pump");
        Release running = _disk.Store("pump", "Pump"), torn = _disk.Store("pump", "Pump");
        File.Delete(Path.Combine(Path.GetDirectoryName(torn.Executable)!, "release"));

        _disk["pump"].RemoveUnused(running.Executable);

        Assert.Equal([true, false], [File.Exists(running.Executable), File.Exists(torn.Executable)]);
    }

    [LinuxFact]
    public void On_trial_a_crash_makes_the_outputs_of_both_releases_safe_and_starts_the_old_one()
    {
        Release old = _disk.Install("pump", "Pump"), next = _disk.Store("pump", "Pump") with { Groups = ["i2c"] };

        KeyValues unit = new(new UnitFile("pump", old, _disk.Layout) { Reloads = next }.ToString());

        Assert.StartsWith(old.Executable, unit["ExecStart"]);
        Assert.Contains(next.Executable, unit["ExecReload"]);
        Assert.Equal([$"-{next.Executable} --safe", $"-{old.Executable} --safe"], unit.All("ExecStopPost"));
        Assert.Equal(["gpio", "i2c"], unit.Words("SupplementaryGroups"));
    }

    [LinuxFact]
    public void A_unit_that_was_written_by_hand_keeps_its_state_folder_and_comes_back_byte_for_byte()
    {
        string unit = File.ReadAllText(Repository.PathOf("samples/RaspberryPi/sump.service")).Replace("RestartSec", "Nice=-5\nRestartSec");
        File.WriteAllText(_disk["sump"].UnitPath, unit);
        Assert.Equal("sump", _disk["sump"].Current!.StateDirectory);
        Assert.Equal(["Nice"], _disk["sump"].SettingsByHand);

        _disk.Install("sump", "Sump");
        _disk["sump"].Confirm(_disk["sump"].Read(Release.ByHand));

        Assert.Equal(unit, File.ReadAllText(_disk["sump"].UnitPath));
    }

    [LinuxFact]
    public void A_program_replaces_its_namesake_or_the_only_service_and_never_a_guessed_one()
    {
        Assert.Equal("pump", Choose("Pump"));
        _disk.Install("cellar", "Pump");
        Assert.Equal("cellar", Choose("Renamed"));
        _disk.Install("gate", "Gate");
        Assert.Equal("cellar", Choose("PUMP"));
        Assert.Contains("--name", Assert.Throws<DeploymentException>(() => Choose("Renamed")).Message);

        string Choose(string program) => ServiceChoice.ForProgram(program, name: null, _disk.Layout).Name;
    }
}
