using System.Diagnostics;
using System.Globalization;
using Benchmarks;
using LogoGen;
using LogoGen.Gpio;
using LogoGen.Menu;

// Runs Plant400 for the given minutes with the menu on an LCD, and prints what the menu's garbage costs the scan.
TimeSpan length = TimeSpan.FromMinutes(double.Parse(args[0], CultureInfo.InvariantCulture));

Plant400 plant = new();
using IdleChip lcdAdapter = new(0x27);
using IdleChip keyAdapter = new(0x20);
CharacterDisplay lcd = new(lcdAdapter, columns: 20, rows: 4);
Pcf8574Expander keys = new(keyAdapter);
Wiring wiring = new Wiring(plant).Display(lcd);

// An LCD shows the menu only with all six keys.
foreach (DisplayKey key in Enum.GetValues<DisplayKey>())
{
    wiring.Key(lcd, key, keys[(int)key], activeLow: true);
}

foreach (Terminal terminal in plant.Info.Signals.Select(signal => signal.Terminal).OfType<Terminal>())
{
    if (terminal.Kind is TerminalKind.I or TerminalKind.Q or TerminalKind.AI or TerminalKind.AQ)
    {
        wiring.Unwired(terminal.ToString());
    }
}

using Controller controller = new(plant, new ControllerOptions { StateFolder = args[1], NotifySystemd = false, LogWriter = null });
controller.Add(wiring).AddMenu();
controller.Start();

long allocatedAtStart = GC.GetTotalAllocatedBytes(precise: true);
TimeSpan paused = GC.GetTotalPauseDuration();
Stopwatch clock = Stopwatch.StartNew();
while (clock.Elapsed < length && !controller.Completion.Wait(1000))
{
    TimeSpan pause = GC.GetTotalPauseDuration() - paused;
    if (pause > TimeSpan.Zero)
    {
        Console.WriteLine($"After {clock.Elapsed.TotalMinutes:F1} min, a collection paused the process for {pause.TotalMilliseconds:F2} ms.");
        paused += pause;
    }
}

double bytesPerSecond = (GC.GetTotalAllocatedBytes(precise: true) - allocatedAtStart) / clock.Elapsed.TotalSeconds;
using Process process = Process.GetCurrentProcess();
Console.WriteLine($"It allocated {bytesPerSecond / 1e3:F0} KB a second. Peak resident memory was {process.PeakWorkingSet64 / 1e6:F1} MB.");
foreach (ControllerEvent entry in controller.Log.Read().Where(entry => entry.Severity != EventSeverity.Information))
{
    Console.Error.WriteLine(entry);
}
