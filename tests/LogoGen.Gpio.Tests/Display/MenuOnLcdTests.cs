using LogoGen.Menu;
using LogoGen.Menu.Sessions;
using LogoGen.Testing;

namespace LogoGen.Gpio.Tests;

/// <summary>The menu on the model of an HD44780, with six keys on pins and a controller that runs.</summary>
public sealed class MenuOnLcdTests : IDisposable
{
    private const string Program = """
        program Hall
        B2 = OnDelay(I1, T: 60s)
        Q1 = B2
        Q2 = C1
        Alarm = Message(I2, Ack: true, Text: ["Fault", "{B2.T}"])
        """;

    private static readonly DisplayKey[] AllKeys = Enum.GetValues<DisplayKey>();

    private readonly TemporaryFolder _state = new();
    private readonly ManualTime _time = new();
    private readonly ManualTime _menuTime = new();
    private VirtualGpio _pins = null!;
    private Hd44780Chip _lcd = null!;
    private Controller _controller = null!;

    public void Dispose()
    {
        Stop();
        _state.Dispose();
    }

    // 0BA8 manual 8.1.2, 8.1.3 and 8.2.1.
    [Fact]
    public void A_timer_is_changed_and_the_clock_is_set_and_both_are_there_after_a_restart()
    {
        Start(AllKeys);
        Press("Escape", ">Stop| Program| Setup| Network");
        Press("Down Ok Ok Ok", "B2           1/1|>T  =60:00s| Ta =00:00s");
        Press("Ok Up Up", "B2           1/1|>T  =80:00s| Ta =00:00s");
        Shows(_ => _lcd.Cursor == 0x40 + 5);
        Press("Ok Escape Escape Escape Down Ok Down Ok", ">Set Clock| S/W Time| NTP");
        Press("Ok", "Set Clock|Mo 08:00|YYYY-MM-DD|2026-07-06");
        Press("Up Right Right Up Up Up Right Right Up", "Set Clock|Su 18:30|YYYY-MM-DD|2036-07-06");
        Press("Ok Escape Escape Escape", " Su 18:30| 2036-07-06");

        Stop();
        Assert.Equal("STOP|Hall", _lcd.Text);
        Start(AllKeys);

        Shows(text => text is " Su 18:29| 2036-07-06" or " Su 18:30| 2036-07-06");
        Press("Escape Down Ok Ok Ok", "B2           1/1|>T  =80:00s| Ta =00:00s");
    }

    [Fact]
    public void The_keys_work_in_stop_and_start_the_program_again()
    {
        Start(AllKeys);

        Press("Escape Ok Left Ok", ">Start| Program| Setup| Network");
        Assert.Equal(ControllerMode.Stop, _controller.Mode);
        Press("Ok Left Ok", " Mo 08:00| 2026-07-06");
        Assert.Equal(ControllerMode.Run, _controller.Mode);
    }

    [Fact]
    public void A_high_input_is_a_filled_cell_and_a_message_takes_over_and_offers_its_parameter()
    {
        Start(AllKeys);
        Set("I1", 1);
        Press("Right", "I:          1/12| 0+ \u00FF23456789|10+0123456789|20+01234");

        Set("I2", 1);
        Shows(text => text == "Fault|60:00s");
        Hold(DisplayKey.Escape, true);
        Pass(1000);
        Hold(DisplayKey.Escape, false);
        Shows(text => text == "B2           1/1|>T  =60:00s");
    }

    [Fact]
    public void A_key_that_is_stuck_neither_keeps_the_menu_open_nor_hides_a_message()
    {
        Start(AllKeys);
        Press("Escape", ">Stop| Program| Setup| Network");
        Hold(DisplayKey.Down, true);
        Set("I2", 1);

        Shows(text =>
        {
            _menuTime.Advance(TimeSpan.FromMilliseconds(250));
            return text == "Fault|60:00s";
        });
    }

    [Fact]
    public void Escape_with_an_arrow_is_a_cursor_key_on_their_screen_alone_and_for_as_long_as_both_are_held()
    {
        Start(AllKeys);
        Hold(DisplayKey.Escape, true);
        Hold(DisplayKey.Up, true);
        Assert.Equal(0, Get("Q2"));
        Hold(DisplayKey.Up, false);
        Hold(DisplayKey.Escape, false);

        Press("Left", "ESC+Key    12/12| ^ v < >");
        Hold(DisplayKey.Escape, true);
        Pass(2000);
        Hold(DisplayKey.Up, true);
        Assert.Equal(1, Get("Q2"));
        Hold(DisplayKey.Escape, false);
        Assert.Equal(0, Get("Q2"));
        Hold(DisplayKey.Up, false);
        Press("Right", " Mo 08:00| 2026-07-06");
    }

    [Fact]
    public void With_four_keys_the_display_shows_messages_as_without_a_menu_and_the_log_says_why()
    {
        Start(AllKeys[..4]);

        Shows(text => text == "RUN|Hall");
        Assert.Contains(_controller.Log.Read(), entry => entry.Message.EndsWith("the menu needs two rows and six keys.", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_keys_allocate_nothing_on_the_scan_thread()
    {
        Start(AllKeys);
        Press("Right Left", " Mo 08:00| 2026-07-06");

        long before = await _controller.InvokeAsync(GC.GetAllocatedBytesForCurrentThread);
        long cycles = _controller.Statistics.Cycles;
        for (int press = 0; press < 80; press++)
        {
            _pins.SetLevel((int)DisplayKey.Right, high: press % 2 == 1);
            for (int half = 0; half < 2; half++, cycles = _controller.Statistics.Cycles)
            {
                Bench.Until(() => _controller.Statistics.Cycles > cycles + 2);
                _time.Advance(TimeSpan.FromMilliseconds(30));
            }
        }

        long allocated = await _controller.InvokeAsync(GC.GetAllocatedBytesForCurrentThread) - before;
        Shows(text => text.Contains('/', StringComparison.Ordinal));
        Assert.Equal(0, allocated);
    }

    private void Start(DisplayKey[] keys)
    {
        (_pins, _lcd) = (new VirtualGpio(), new Hd44780Chip());
        LogoProgram program = Logo.Load(Program);
        CharacterDisplay display = new(_lcd, 20, 4) { Interval = TimeSpan.FromMilliseconds(1), Timeout = TimeSpan.FromHours(1) };
        Wiring wiring = new Wiring(program) { Time = _time }.Display(display).Unwired("I1").Unwired("I2").Unwired("Q1").Unwired("Q2");
        Array.ForEach(keys, key => wiring.Key(display, key, _pins[(int)key], Pull.Up, activeLow: true));
        VirtualClock clock = new() { Speed = 0.001 };
        clock.SetTime(new DateTimeOffset(2026, 7, 6, 8, 0, 0, TimeSpan.Zero));
        _controller = new Controller(program, Bench.Options with { StateFolder = _state.Path, TimeProvider = clock, TimeZone = TimeZoneInfo.Utc });
        _controller.Add(wiring).AddService(new DeviceMenu(new MenuHost(new MenuOptions(), _menuTime))).Start();
        Shows(text => keys.Length < AllKeys.Length || text.Contains(':', StringComparison.Ordinal));
    }

    private void Stop() => _controller.Dispose();

    private long Get(string signal) => _controller.InvokeAsync(() => _controller.Program.Get(signal)).Result;

    private void Set(string signal, long value) => _controller.InvokeAsync(() => _controller.Program.Set(signal, value)).Wait();

    /// <summary>Lets a cycle see the pins before the time passes, and another after it.</summary>
    private void Pass(int milliseconds)
    {
        AwaitCycle();
        _time.Advance(TimeSpan.FromMilliseconds(milliseconds));
        AwaitCycle();

        void AwaitCycle() => Array.ForEach([1, 2], _ => Get("Q1"));
    }

    private void Hold(DisplayKey key, bool isDown)
    {
        _pins.SetLevel((int)key, high: !isDown);
        Pass(30);
    }

    private void Press(string keys, string shown)
    {
        foreach (DisplayKey key in keys.Split(' ').Select(Enum.Parse<DisplayKey>))
        {
            Hold(key, true);
            Hold(key, false);
        }

        Shows(text => text == shown);
    }

    private void Shows(Func<string, bool> expected)
    {
        bool hasCome = SpinWait.SpinUntil(
            () =>
            {
                Pass(250);
                return expected(_lcd.Text);
            },
            TimeSpan.FromSeconds(60));
        Assert.True(hasCome, _lcd.Text);
    }
}
