using LogoGen.Menu.Settings;

namespace LogoGen.Menu.Tests;

public sealed class SettingsFileTests : IDisposable
{
    private const string Program = "B1 = OnDelay(I1, T: 5s)\nQ1 = B1";

    // Made with Python's hashlib, with few iterations. The passwords are CAB and AA.
    private static readonly byte[] Fixture = File.ReadAllBytes(Repository.PathOf("tests/LogoGen.Menu.Tests/Fixtures/menu-v1"));

    private readonly TemporaryFolder _state = new();

    public void Dispose() => _state.Dispose();

    [Fact]
    public void Format_1_opens_whole_and_is_written_the_same()
    {
        MenuSettings settings = SettingsFormat.Read(Fixture, "menu")!;

        Assert.Equal((MenuLanguage.Spanish, StartScreen.Inputs), (settings.Language, settings.StartScreen));
        Assert.True(settings.IsAlwaysLit && settings.AlertsOfFaults);
        Assert.Equal(new CustomRule(3, 31, 11, 1, 120), settings.SummerTime);
        Assert.True(settings.AdministratorPassword!.Matches("CAB") && settings.ProgramPassword!.Matches("AA"));
        Assert.Equal([new EnteredTime("Förder.T", 120_000_000, 100_000)], settings.EnteredTimes);
        Assert.Equal(Fixture, SettingsFormat.Write(settings));
    }

    [Fact]
    public void A_file_that_is_cut_short_or_has_a_wrong_bit_is_damaged()
    {
        Assert.All(Enumerable.Range(0, Fixture.Length), length => Assert.Null(SettingsFormat.Read(Fixture[..length], "menu")));
        Assert.All(Enumerable.Range(0, Fixture.Length), place => Assert.Null(
            SettingsFormat.Read([.. Fixture[..place], (byte)(Fixture[place] ^ 1), .. Fixture[(place + 1)..]], "menu")));
    }

    [Fact]
    public void With_a_damaged_file_the_plant_runs_and_the_menu_is_locked()
    {
        _state.Write("menu", Fixture[..40]);

        using Cabinet cabinet = new(Program, _state.Path);

        Assert.Equal(ControllerMode.Run, cabinet.Controller.Mode);
        Assert.DoesNotContain("Stop", cabinet.Press("ESC"));
        Assert.False(cabinet.Session.MayViewCircuit);
        Assert.Equal("The file 'menu'|is damaged", cabinet.Press($"DOWN OK OK {Cabinet.Typing("CAB")}"));
        Assert.Contains("is damaged or cannot be read, so no password works", cabinet.Log);
    }

    [Fact]
    public void A_damaged_file_is_left_as_it_is()
    {
        _state.Write("menu", Fixture[..40]);
        using Cabinet cabinet = new(Program, _state.Path, seat: new Seat("the panel") { IsAdministrator = true });

        Assert.Contains("T  =15:00s", cabinet.Press("ESC DOWN OK OK OK OK UP OK"));
        cabinet.Press("ESC ESC ESC");
        Assert.Equal("The file 'menu'|is damaged", cabinet.Choose("Setup", "Menu Language", "Deutsch"));
        Assert.Equal(Fixture[..40], File.ReadAllBytes(_state["menu"]));
    }

    [Fact]
    public void A_later_format_refuses_the_start()
    {
        _state.Write("menu", $"Format=2\nChecksum={Checksum.Of("Format=2\n"u8):x8}\n");

        Assert.Contains("is from a later LogoGen", Assert.Throws<ControllerException>(() => new Cabinet(Program, _state.Path)).Message);
    }

    [Fact]
    public void A_setting_that_cannot_be_written_is_not_made()
    {
        using Cabinet cabinet = new(Program, _state.Path);
        Directory.CreateDirectory(_state["menu"]);
        cabinet.Press("ESC");

        Assert.Equal("State cannot be|saved", cabinet.Choose("Setup", "Menu Language", "Deutsch"));
        Assert.StartsWith("Language|", cabinet.Press("ESC"));
        Assert.Contains("The menu's settings cannot be saved", cabinet.Log);
    }
}
