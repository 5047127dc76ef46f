using LogoGen.Gpio.Tests;
using LogoGen.Menu.Sessions;

namespace LogoGen.Menu.Tests;

/// <summary>A running controller with one seat at its menu. Its clock starts on Monday, 2026-07-06, at 09:00, an hour ahead of UTC.</summary>
internal sealed class Cabinet : IDisposable
{
    private readonly VirtualClock _clock = new() { Speed = 0.001 };
    private readonly IMenu _menu;

    public Cabinet(string program, string? state = null, MenuOptions? options = null, Seat? seat = null)
    {
        _clock.SetTime(new DateTimeOffset(2026, 7, 6, 8, 0, 0, TimeSpan.Zero));
        DeviceMenu menu = new(new MenuHost(options ?? new MenuOptions(), Time));
        Controller = new Controller(Logo.Load(program), new ControllerOptions
        {
            ScanPeriod = TimeSpan.FromMicroseconds(200),
            StateFolder = state,
            TimeProvider = _clock,
            TimeZone = SummerTime.CreateZone(TimeSpan.FromHours(1), SummerTimePreset.None),
            RealTimePriority = 0,
            LockMemory = false,
            LogWriter = null,
            StallTimeout = TimeSpan.Zero,
        });
        Controller.AddService(menu).Start();
        _menu = menu;
        Session = _menu.Open(seat ?? new Seat("the LCD"));
        _ = Screen;
    }

    /// <summary>The time by which the menu gives up an entry, and counts wrong passwords.</summary>
    public ManualTime Time { get; } = new();

    public Controller Controller { get; }

    public IMenuSession Session { get; }

    public MenuScreen Screen => Session.ShowAsync().Result;

    public string Log => string.Join('\n', Controller.Log.Read().Select(entry => entry.Message));

    public long this[string signal]
    {
        get => Controller.InvokeAsync(() => Controller.Program.Get(signal)).Result;
        set => Controller.InvokeAsync(() => Controller.Program.Set(signal, value)).Wait();
    }

    /// <summary>The keys that enter a password on a LOGO! 8, with the OK that ends it.</summary>
    public static string Typing(string password) => string.Join(" RIGHT ", password.Select(letter => $"UP*{letter - 'A' + 1}")) + " OK";

    /// <summary>Presses keys, of which <c>UP*3</c> is three.</summary>
    /// <returns>The screen, with a bar between its lines.</returns>
    public string Press(string keys)
    {
        _ = Screen;
        foreach (string[] word in keys.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Split('*')))
        {
            for (int count = word is [_, var times] ? int.Parse(times, null) : 1; count > 0; count--)
            {
                Session.PressAsync(MenuKeys.Parse(word[0])!.Value).Wait();
            }
        }

        return Screen.ToString().TrimEnd().Replace('\n', '|');
    }

    /// <summary>Moves the mark down to each item in turn, and presses OK on it.</summary>
    public string Choose(params string[] items)
    {
        foreach (string item in items)
        {
            for (int moves = 0; !Press("").Split('|').Any(line => line.StartsWith($">{item}", StringComparison.Ordinal)); moves++)
            {
                Assert.True(moves < 60, $"There is no {item} in {Press("")}");
                Press("DOWN");
            }

            Press("OK");
        }

        return Press("");
    }

    /// <summary>A signal after a cycle that has begun since the call.</summary>
    public long AfterNextCycle(string signal)
    {
        long cycles = Controller.Statistics.Cycles;
        Assert.True(SpinWait.SpinUntil(() => Controller.Statistics.Cycles > cycles + 1, TimeSpan.FromSeconds(60)));
        return this[signal];
    }

    public IMenuSession Open(Seat seat) => _menu.Open(seat);

    public void Dispose() => Controller.Dispose();
}
