using LogoGen.Menu.Circuits;
using LogoGen.Menu.Machine;
using LogoGen.Menu.Model;
using LogoGen.Menu.Sessions;
using LogoGen.Menu.Settings;

namespace LogoGen.Menu.Tests;

public class RandomKeyTests
{
    private const string Narrow = """
        series 0BA7
        B1 = OnOffDelay(I1, TH: 2h30m15s, TL: 1s)
        B2 = Counter(Cnt: I2, On: 999999, Off: B3)
        B3 = Amplifier(AI1, Gain: -10, Decimals: 3)
        B4 = WeeklyTimer(Days1: [Mon], On1: 23:59)
        B5 = YearlyTimer(On: 2028-02-29)
        B6 = AstronomicalClock(Latitude: 89.99999, Longitude: -180)
        B7 = HoursCounter(En: I1, MI: 9999h)
        B8 = OnDelay(I3, T: 1s) protected
        Q1 = B1 & B2 & B4 & B5
        Q2 = B6 | B7 | !B8
        Note = Message(I4, Text: "{B8.T}")
        """;

    // OK more often than ESC, so that a walk gets deep into the menu.
    private static readonly MenuKey[] Keys =
        [.. Enum.GetValues<MenuKey>().Except([MenuKey.LongEscape]), MenuKey.Ok, MenuKey.Ok, MenuKey.Down, MenuKey.Down, MenuKey.Up, MenuKey.Right];

    public static TheoryData<bool, int, bool> Walks { get; } = new()
    {
        { true, 6, true }, { true, 2, true }, { true, 4, false }, { false, 4, true }, { false, 2, true }, { false, 4, false },
    };

    /// <summary>The state machine alone, on a world that stands still but for the mode, and in which commands fail at random.</summary>
    [Theory]
    [MemberData(nameof(Walks))]
    public async Task No_keys_break_the_screen_or_ask_for_a_value_out_of_range_or_beyond_the_level(bool isLogo8, int rows, bool isAdministrator)
    {
        using Cabinet cabinet = new(isLogo8 ? RandomCircuit.OfEveryFunction(seed: rows, blocks: 60) : Narrow);
        Situation situation = await SituationOfAsync(cabinet, rows, isAdministrator);
        Random random = new(rows);
        MenuState state = MenuState.Start(situation);
        HashSet<string> asked = [];
        for (int press = 0; press < 40_000; press++)
        {
            MenuKey key = random.Next(50) == 0 ? MenuKey.LongEscape : Keys[random.Next(Keys.Length)];
            situation = situation with { Language = (MenuLanguage)random.Next(4), IsRunning = situation.IsRunning ^ (random.Next(100) == 0) };
            state = state.Follow(situation);
            AssertFits(state.Draw(situation), situation);
            for (state = state.After(key, situation); state.Pending is { } command; state = state.After(OutcomeOf(command, random)))
            {
                Assert.True(key == MenuKey.Ok || command is Browse, $"{key} asks for {command}.");
                Assert.True(isAdministrator || command is Browse or Acknowledge or EnterPassword or SetMessageValues, $"An operator asks for {command}.");
                Assert.All((command as SetParameters)?.Assignments ?? [], assignment => AssertAllowed(assignment, situation.Program));
                asked.Add(command.GetType().Name);
            }
        }

        string[] expected = isAdministrator
            ? [nameof(SetParameters), nameof(SetClock), nameof(SetSummerTime), nameof(SetMode), nameof(SetPassword), nameof(ChangeSettings)]
            : [nameof(EnterPassword)];
        Assert.Empty(expected.Except(asked));
    }

    /// <summary>The whole of it, on a controller that runs.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Nothing_changes_but_by_the_OK_of_an_administrator(bool isAdministrator)
    {
        MenuOptions guarded = new() { AdministratorPassword = "ZZZZZ", ProgramPassword = "ZZZZZ" };
        using TemporaryFolder state = new();
        using Cabinet cabinet = new(Narrow, state.Path, guarded, new Seat("the LCD") { IsAdministrator = isAdministrator ? true : null });
        Random random = new(1);
        string before = await EverythingAsync(cabinet, state);
        int changes = 0;
        for (int press = 0; press < 2000; press++)
        {
            MenuKey key = press % 40 < 6 ? MenuKey.Escape : Keys[random.Next(Keys.Length)];
            cabinet["I4"] = press % 300 < 10 ? 1 : 0;
            await cabinet.Session.PressAsync(key);
            string after = await EverythingAsync(cabinet, state);
            Assert.True(after == before || (key == MenuKey.Ok && isAdministrator), $"{key} has changed\n{before}\nto\n{after}");
            changes += after == before ? 0 : 1;
            before = after;
        }

        Assert.Equal(isAdministrator, changes > 10);
        Assert.Equal(TimeSpan.FromSeconds(1).Ticks, cabinet["B8.T"]);
    }

    [Fact]
    public void Among_messages_an_operator_changes_only_what_they_offer_and_a_pause_brings_back_the_highest()
    {
        const string Program = """
            B1 = OnDelay(I9, T: 30s)
            B2 = OffDelay(I9, T: 30s)
            Q1 = B1 & B2
            Low = Message(I1, Priority: 1, Text: ["Low", "{B1.T}"])
            Middle = Message(I2, Priority: 5, Ack: true, Text: ["Middle", "{B2.T}"]) protected
            High = Message(hi, Priority: 9, Text: "High")
            """;
        using TemporaryFolder state = new();
        using Cabinet cabinet = new(Program, state.Path, new MenuOptions { AdministratorPassword = "ZZZZZ" });
        MenuKey[] keys = [MenuKey.Down, MenuKey.Down, MenuKey.Up, MenuKey.Ok, MenuKey.Ok, MenuKey.LongEscape, MenuKey.Left];
        Random random = new(1);
        for (int visit = 0; visit < 200; visit++)
        {
            (cabinet["I1"], cabinet["I2"]) = (random.Next(4) == 0 ? 0 : 1, random.Next(4) == 0 ? 1 : 0);
            _ = cabinet.Screen;
            Array.ForEach(random.GetItems(keys, 12), key => cabinet.Session.PressAsync(key).Await());

            cabinet.Time.Advance(MenuState.Patience);

            Assert.Equal("High", cabinet.Press(""));
            Assert.Equal(TimeSpan.FromSeconds(30).Ticks, cabinet["B2.T"]);
        }

        Assert.Contains("The operator at the LCD set B1.T", cabinet.Log);
        Assert.Contains("The operator at the LCD acknowledged Middle", cabinet.Log);
    }

    private static async Task<string> EverythingAsync(Cabinet cabinet, TemporaryFolder state)
    {
        Controller controller = cabinet.Controller;
        SignalInfo[] parameters = [.. controller.Program.Info.Signals.Where(signal => signal is { Role: SignalRole.Parameter, IsWritable: true })];
        ControllerSnapshot snapshot = new();
        await controller.CaptureAsync(snapshot, parameters);
        Assert.All(parameters, parameter => Assert.True(parameter.Accepts(snapshot[parameter])));
        string settings = File.Exists(state["menu"]) ? await File.ReadAllTextAsync(state["menu"]) : "";
        string values = string.Join(' ', parameters.Select(parameter => snapshot[parameter]));
        return $"{snapshot.Mode} {controller.Clock.Offset} {controller.TimeZone.Id} {values} {settings}";
    }

    private static async Task<Situation> SituationOfAsync(Cabinet cabinet, int rows, bool isAdministrator)
    {
        ControllerSnapshot values = new();
        await cabinet.Controller.CaptureAsync(values);
        LogoProgram program = cabinet.Controller.Program;
        return new Situation
        {
            Seat = new Seat("the LCD"),
            Rows = rows,
            Columns = new DisplayFrame(program.Info.Series).Columns,
            Language = MenuLanguage.English,
            Program = program.Info,
            Circuit = Circuit.Of(program),
            Values = values,
            IsRunning = true,
            Settings = new MenuSettings(),
            Rights = new Rights(isAdministrator, MayViewCircuit: true, PasswordState.SetInMenu, PasswordState.None),
            Diagnosis = new Diagnosis(cabinet.Controller),
            Now = TimeSpan.Zero,
        };
    }

    private static Outcome OutcomeOf(Command command, Random random) => random.Next(4) == 0 ? Outcome.Failed($"{command}") : Outcome.Done;

    private static void AssertFits(MenuScreen screen, Situation situation)
    {
        Assert.Equal(situation.Rows, screen.Lines.Count);
        Assert.True(screen.Lines.All(line => line.Length == situation.Columns), screen.ToString());
        foreach (Place place in screen.Cursor is { } cursor ? [cursor] : screen.Inverted)
        {
            Assert.True((uint)place.Row < situation.Rows && (uint)place.Column < situation.Columns, $"{place} is outside\n{screen}");
        }
    }

    private static void AssertAllowed(Assignment assignment, ProgramInfo program)
    {
        SignalInfo signal = program.Find(assignment.Parameter)!;
        Assert.True(signal.IsWritable && signal.Accepts(assignment.Value), $"{assignment}");
    }
}
