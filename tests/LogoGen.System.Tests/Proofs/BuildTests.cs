namespace LogoGen.SystemTests.Proofs;

public class BuildTests
{
    private const string Gate = "Q1 Auf = OnDelay(Latch(S: I1 & !Q2), T: 5s)\nQ2 Zu = OnDelay(Latch(S: I2 & !Q1), T: 5s)\n";

    [Fact]
    public void A_rule_that_fails_ends_the_build_until_the_circuit_is_mended()
    {
        using TemporaryFolder project = Packages.NewProject("LogoGen");
        project.Write("Program.cs", "new App.Tor().Scan(TimeSpan.Zero);");
        project.Write("Tür (1)/Tor.logo", Gate);
        project.Write("99-gpio.rules", "SUBSYSTEM==\"gpio\", GROUP=\"gpio\"\n");
        project.Write("Tür (1)/Tor.rules", "// Interlock\nnever Auf & Zu\n");
        ShellResult Build() => Shell.Run("dotnet build -o out -tl:off -clp:NoSummary", project.Path);

        ShellResult failed = Build();
        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("Tür (1)/Tor.rules(2,1): error LG1101: 'never Auf & Zu' fails. At 0s I1 and I2 go on. At 5s Auf and Zu go on.", failed.Output);
        Assert.False(File.Exists(project["out/App.dll"]));
        Assert.Contains("error LG1101", Build().Output);

        project.Write("Tür (1)/Tor.logo", "Q1 Auf = I1 & !I2\nQ2 Zu = I2\nQ3 = AstronomicalClock(Latitude: 48, Longitude: 11)\n"
            + "Q4 = WeeklyTimer(On1: 00:30, Off1: 01:00)\nnever Q3 & Q4\n");
        project.Write("Gate.rules", "never Q1");
        string mended = Build().Succeeds();
        Assert.Contains("Tor.logo(5,1): warning LG1102", mended);
        Assert.Contains("Gate.rules(1,1): warning LG1108", mended);
        Assert.DoesNotContain("99-gpio", mended);
    }

    [Fact]
    public void A_project_without_rules_does_not_start_the_prover()
    {
        using TemporaryFolder project = Packages.NewProject("LogoGen");
        project.Write("Program.cs", "new App.Tor().Scan(TimeSpan.Zero);");
        project.Write("Tor.logo", Gate + "Never = I3 // always\nQ3 = Never");

        Shell.Run("dotnet build", project.Path).Succeeds();

        Assert.Empty(Directory.GetFiles(project.Path, "prover.txt", SearchOption.AllDirectories));
    }
}
