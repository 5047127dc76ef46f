using System.Globalization;
using System.Reflection;
using LogoGen.Blocks;

namespace LogoGen.Proofs;

/// <summary>
/// The outputs of the weekly and yearly timers. The clock is free, but they all read the same one, so their own code is run through the
/// calendar to find the combinations that exist.
/// </summary>
internal sealed class Calendar
{
    private const int DaysInWeek = 7;
    private const int Noon = 12 * 60;

    // Their dates are from 2000 to 2099.
    private static readonly DateTime FirstDay = new(1999, 12, 1);
    private static readonly DateTime LastDay = new(2100, 1, 31);

    private readonly Dictionary<Block, Literal> _outputs = [];

    /// <param name="world">Gets a control for the clock if a block reads it.</param>
    /// <param name="blocks">The blocks of the model.</param>
    /// <param name="isChanging">Whether the settings of a block are not to be relied on.</param>
    public Calendar(World world, IEnumerable<Block> blocks, Func<Block, bool> isChanging)
    {
        List<Block> clocks = [.. blocks.Where(block => block.Function.Needs.HasFlag(Needs.Clock))];
        if (clocks.Count == 0)
        {
            return;
        }

        List<Block> switches = clocks.FindAll(block => block.Function != Clocks.AstronomicalClock && block["Pulse"].Value == 0 && !isChanging(block));
        List<Stretch> stretches = [.. DaysThatDiffer(clocks).SelectMany(day => StretchesOf(day, clocks))];
        List<Situation> situations = SituationsIn(stretches, switches.ConvertAll(Start));
        Word choice = world.Words.Free(0, situations.Count - 1);
        foreach ((int place, Block block) in switches.Index())
        {
            IEnumerable<int> whileOn = Enumerable.Range(0, situations.Count).Where(index => situations[index].Outputs[place] == '1');
            _outputs[block] = world.Graph.Any(whileOn.Select(index => world.Words.Equal(choice, Word.Of(index))));
        }

        world.Controls.Add(new ClockControl(choice, situations.ConvertAll(situation => situation.Time), stretches.ConvertAll(stretch => stretch.Start)));
    }

    /// <summary>Null for a block that the calendar does not decide.</summary>
    public Literal? OutputOf(Block block) => _outputs.TryGetValue(block, out Literal output) ? output : null;

    /// <summary>The start of a simulation, then the longest stretch of each other combination. An unset clock has all outputs off.</summary>
    private static List<Situation> SituationsIn(List<Stretch> stretches, List<Func<DateTime, bool>> switches) =>
    [
        .. stretches.OrderByDescending(stretch => stretch.Minutes).Select(stretch => stretch.Start).Prepend(Script.UsualStart)
            .Select(time => new Situation(time, OutputsAt(time, switches)))
            .Append(new Situation(null, new string('0', switches.Count)))
            .DistinctBy(situation => situation.Outputs),
    ];

    /// <summary>One day for each weekday and each combination of the yearly timers.</summary>
    private static IEnumerable<DateTime> DaysThatDiffer(List<Block> clocks)
    {
        List<Func<DateTime, bool>> yearly = [.. clocks.Where(block => block.Function == Clocks.YearlyTimer).Select(Start)];
        int allDays = (LastDay - FirstDay).Days;
        return Enumerable.Range(0, yearly.Count == 0 ? DaysInWeek : allDays)
            .Select(day => FirstDay.AddDays(((Script.UsualStart - FirstDay).Days + day) % allDays))
            .DistinctBy(day => day.DayOfWeek + OutputsAt(day, yearly));
    }

    private static IEnumerable<Stretch> StretchesOf(DateTime day, List<Block> clocks)
    {
        List<long> minutes = [.. clocks.SelectMany(block => block.Settings)
            .Where(setting => setting is { Parameter.Quantity: Compiler.ValueKind.TimeOfDay, Value: >= 0 })
            .Select(setting => setting.Value)
            .Union([0, Noon, TimeSpan.MinutesPerDay])
            .Order()];
        return minutes.Zip(minutes.Skip(1), (start, end) => new Stretch(day.AddMinutes(start), end - start));
    }

    private static string OutputsAt(DateTime time, List<Func<DateTime, bool>> switches) => string.Concat(switches.Select(isOn => isOn(time) ? '1' : '0'));

    /// <summary>Makes the real struct of a timer, and returns a way to scan it.</summary>
    private static Func<DateTime, bool> Start(Block block)
    {
        Type type = BlockStruct.TypeOf(block.Function);
        object boxed = Activator.CreateInstance(type)!;
        foreach (Setting setting in block.Settings)
        {
            PropertyInfo property = type.GetProperty(setting.Parameter.Name)!;
            Type kind = property.PropertyType;
            property.SetValue(boxed, kind.IsEnum ? Enum.ToObject(kind, setting.Value) : Convert.ChangeType(setting.Value, kind, CultureInfo.InvariantCulture));
        }

        ScanContext context = new(new ProcessImage());
        return time =>
        {
            context.SetClock(time, utcOffset: null);
            return boxed is WeeklyTimer weekly ? weekly.Scan(0, context) : ((YearlyTimer)boxed).Scan(0, context);
        };
    }

    private sealed record Stretch(DateTime Start, long Minutes);

    /// <param name="Time">When it is found; null for a clock that is not set.</param>
    /// <param name="Outputs">A 0 or a 1 for each timer.</param>
    private sealed record Situation(DateTime? Time, string Outputs);
}
