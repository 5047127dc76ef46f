namespace LogoGen.Menu.Tests;

public sealed class AccessTests : IDisposable
{
    private const string Program = "B1 = OnDelay(I1, T: 5s)\nQ1 = B1";
    private const string OperatorMenu = ">Program| Setup| Network| Diagnostics";

    private static readonly MenuOptions Guarded = new() { AdministratorPassword = "cab", ProgramPassword = "AA" };

    private readonly TemporaryFolder _state = new();

    public void Dispose() => _state.Dispose();

    [Fact]
    public void There_is_no_default_password_and_the_log_warns_until_one_is_set()
    {
        using Cabinet cabinet = new(Program, _state.Path);
        cabinet.Press("ESC");

        Assert.Equal("Set an admin|password first", cabinet.Choose("Setup", "Switch to OP"));
        Assert.Contains("The menu has no administrator password, so anyone at the LCD", cabinet.Log);
    }

    [Fact]
    public void An_empty_administrator_password_is_refused()
    {
        using Cabinet cabinet = new(Program, _state.Path);
        cabinet.Press("ESC");
        cabinet.Choose("Setup", "Admin Password");

        Assert.Equal("Not done.", cabinet.Press("OK"));
    }

    [Fact]
    public void A_password_that_is_set_in_the_menu_is_stored_as_a_hash_and_a_restart_leaves_the_operator()
    {
        using (Cabinet first = new(Program, _state.Path))
        {
            first.Press("ESC");
            first.Choose("Setup", "Admin Password");
            Assert.Contains("Switch to OP", first.Press(Cabinet.Typing("BEADED")));
        }

        Assert.DoesNotContain("BEADED", File.ReadAllText(_state["menu"]));
        Assert.Contains("AdministratorPassword=600000 ", File.ReadAllText(_state["menu"]));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(_state["menu"]) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));

        using Cabinet second = new(Program, _state.Path);
        Assert.Equal(OperatorMenu, second.Press("ESC"));
        second.Choose("Setup", "Switch to ADMIN");
        Assert.Contains("Stop", second.Press(Cabinet.Typing("BEADED")));
        second.Choose("Setup", "Switch to OP");
        Assert.Equal(OperatorMenu, second.Press("ESC"));
    }

    [Fact]
    public void An_operator_is_asked_for_the_password_at_a_parameter_and_is_one_again_after_two_minutes()
    {
        using Cabinet cabinet = new(Program, _state.Path, Guarded);

        Assert.Equal("Password?", cabinet.Press("ESC OK OK OK OK"));
        Assert.Contains(">T  =15:00s", cabinet.Press($"{Cabinet.Typing("CAB")} OK UP OK"));

        cabinet.Time.Advance(TimeSpan.FromMinutes(2));
        Assert.Equal(OperatorMenu, cabinet.Press("ESC"));
    }

    [Fact]
    public void An_operator_who_has_logged_in_elsewhere_cannot_become_the_administrator()
    {
        using Cabinet cabinet = new(Program, _state.Path, seat: new Seat("the panel") { IsAdministrator = false });

        Assert.Equal("Only for ADMIN", cabinet.Press("ESC OK OK OK OK"));
        Assert.DoesNotContain("Setup", cabinet.Press("ESC*4"));
    }

    [Fact]
    public void After_five_wrong_passwords_even_the_right_one_has_to_wait()
    {
        using Cabinet cabinet = new(Program, _state.Path, Guarded);
        cabinet.Press("ESC DOWN OK");

        Assert.All(Enumerable.Range(0, 5).Select(_ => cabinet.Press($"OK {Cabinet.Typing("B")}") + cabinet.Press("LEFT")), shown =>
            Assert.Equal("Wrong password>Switch to ADMIN", shown));
        Assert.Equal("Too many tries.|Wait|30 s", cabinet.Press($"OK {Cabinet.Typing("CAB")}"));

        cabinet.Time.Advance(TimeSpan.FromSeconds(30));
        Assert.Contains("Stop", cabinet.Press($"ESC OK {Cabinet.Typing("CAB")}"));
        Assert.Contains("A wrong administrator password was entered at the LCD.", cabinet.Log);
    }

    // 0BA4 manual 3.6.5, where DOWN leads to A and UP to Z.
    [Fact]
    public void The_program_password_is_set_changed_and_removed_as_in_the_manual()
    {
        const string AA = "DOWN RIGHT DOWN", ZZ = "UP RIGHT UP";
        using Cabinet cabinet = new("series 0BA4\n" + Program, _state.Path);
        cabinet.Press("ESC OK DOWN OK");

        Assert.Equal("Old:|NoPassword|New:", cabinet.Choose("Program..", "Password"));
        Assert.Equal("Old:|NoPassword|New:|AA", cabinet.Press(AA));
        Assert.Equal("Old:|AA|New:|ZZ", cabinet.Press($"OK OK {AA} OK {ZZ}"));
        cabinet.Press("OK");

        Assert.Equal("Password?", cabinet.Choose("Edit..", "Edit Prg"));
        Assert.Equal("Wrong|password", cabinet.Press($"{AA} OK"));
        Assert.Equal(">Edit..| Clear Prg| Password", cabinet.Press("OK"));
        Assert.Equal("|   B1-Q1", cabinet.Press($"OK OK {ZZ} OK"));

        cabinet.Press($"ESC UP OK {ZZ} OK OK");
        Assert.True(cabinet.Open(new Seat("another")).MayViewCircuit);
    }

    [Fact]
    public async Task The_program_password_opens_the_circuit_at_one_seat_only()
    {
        using Cabinet cabinet = new(Program, _state.Path, Guarded, new Seat("the panel") { IsAdministrator = true });

        Assert.Equal("Wrong password", await cabinet.Session.UnlockAsync("AB"));
        Assert.False(cabinet.Session.MayViewCircuit);
        Assert.Null(await cabinet.Session.UnlockAsync("aa"));
        Assert.True(cabinet.Session.MayViewCircuit);
        Assert.False(cabinet.Open(new Seat("another")).MayViewCircuit);

        cabinet.Press("ESC");
        Assert.Equal("Set by the board|file", cabinet.Choose("Program", "Password"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("ELEVENCHARS")]
    [InlineData("PIN1234")]
    [InlineData("A B")]
    public void A_password_that_the_keys_cannot_enter_is_refused_without_being_repeated(string password) => Assert.Equal(
        "The menu's ProgramPassword must have 1 to 10 letters from A to Z, which its keys can enter.",
        Assert.Throws<ArgumentException>(() => new DeviceMenu(new MenuOptions { ProgramPassword = password })).Message);
}
