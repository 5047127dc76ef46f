using LogoGen.Compiler.Circuits;
using LogoGen.Solver.Checking;

namespace LogoGen.Proofs.Tests.Modelling;

/// <summary>Runs the generated code of a random program, and asks the solver whether the model, with the same inputs and times, can do the same.</summary>
public class SideBySideTests
{
    // Around the times that random circuits have.
    private static readonly long[] Milliseconds = [0, 1, 10, 10, 10, 15, 25, 90, 100, 999, 1000, 3000, 30_000, 107_000, 240_000, 3_600_000];

    public static TheoryData<string> Functions => [.. RandomCircuit.FunctionNames];

    public static IEnumerable<object[]> Cases =>
        from function in RandomCircuit.FunctionNames from seed in Enumerable.Range(1, 2) select new object[] { function, seed };

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_model_can_do_what_the_program_does_and_for_exact_blocks_nothing_else(string function, int seed)
    {
        Comparison comparison = new(RandomCircuit.Around(function, seed), function, new Random(seed));

        Assert.True(comparison.CanAgree(), "The model cannot do what the program did.");
        Assert.False(comparison.IsExact && comparison.CanDiffer(), "The model can do something else too.");
    }

    [Theory]
    [MemberData(nameof(Functions))]
    public void So_can_a_model_in_which_all_that_can_be_changed_in_RUN_is_free(string function)
    {
        string program = RandomCircuit.WithMappings(RandomCircuit.Around(function, seed: 3), seed: 3, count: 30);

        Assert.True(new Comparison(program, function, new Random(3), isChanging: true).CanAgree());
    }

    [Fact]
    public void A_model_of_another_program_is_found_out()
    {
        const string Program = "B1 = OnDelay(!M1, T: 100ms)\nM1 = B1";
        Comparison comparison = new(Program, "OnDelay", new Random(1), modelled: Program.Replace("100ms", "3s", StringComparison.Ordinal));

        Assert.False(comparison.CanAgree());
    }

    private sealed class Comparison
    {
        private readonly World _world;
        private readonly Graph _graph;
        private readonly List<Literal> _isStep = [];
        private readonly Literal _isGiven;
        private readonly Literal _agrees;
        private readonly int _scans;

        public Comparison(string text, string function, Random random, string? modelled = null, bool isChanging = false)
        {
            // Free times make each scan many times as large.
            _scans = isChanging ? 6 : 24;
            Compilation compilation = Proof.Compile(modelled ?? text);
            List<SignalTerm> signals = [.. compilation.Circuit.Blocks
                .Where(block => block.Function.Name == function && block.Parent is null)
                .SelectMany(SignalsOf)];
            Cone cone = new(compilation, signals);
            HashSet<object> changing = [.. Changeable.In(cone).Select(each => each.Subject)
                .Where(subject => isChanging && subject is not Compiler.Catalog.Address)];
            Workshop workshop = new([cone], new Freedoms { Changing = changing }, marks: [], Proof.Plenty);
            ProgramModel model = new(workshop, cone);
            _world = workshop.World;
            _graph = _world.Graph;
            _isStep.Add(!_graph.Delay(Literal.True));
            while (_isStep.Count < _scans)
            {
                _isStep.Add(_graph.Delay(_isStep[^1]));
            }

            List<SignalControl> controls = [.. _world.Controls.OfType<SignalControl>()];
            List<Scan> scans = Run(Logo.Load(text), controls, signals, random);
            Word now = Sequence(scans.Select(scan => scan.Time));
            _agrees = _graph.All(signals.Select((signal, index) =>
                _world.Algebra.Equal(model.Read(signal), Sequence(scans.Select(scan => scan.Outputs[index])), Literal.True)));
            _isGiven = _graph.All([
                .. controls.Select((control, index) => _world.Words.Equal(control.Value, Sequence(scans.Select(scan => scan.Inputs[index])))),
                !_graph.Xor(_world.Cut, Sequence(scans.Select(scan => scan.IsCut ? 1L : 0))[0]),
                AreAnswersTrue(now),
            ]);
            IsExact = !cone.Blocks.Exists(block =>
                Approximations.IsRough(block) || block.Function.Name is "Message" or "WeeklyTimer" or "YearlyTimer" or "Pwm");
        }

        public bool IsExact { get; }

        public bool CanAgree() => Search(_isStep[^1], _graph.And(_isGiven, _agrees));

        public bool CanDiffer() => Search(!_agrees, _graph.And(_isGiven, !_graph.Any(_world.Timeline.Overruns)));

        private static IEnumerable<SignalTerm> SignalsOf(Block block) => block.Function.Values
            .Where(value => value.Quantity is Compiler.ValueKind.Bit or Compiler.ValueKind.Number)
            .Select(value => new SignalTerm(block, value.Name, $"{block.Path}.{value.Name}", value.Quantity));

        private bool Search(Literal target, Literal condition) =>
            new Unrolling(new Model(_world, target, Literal.True).Ask(condition)).Search(_scans, Proof.Plenty) is not null;

        private List<Scan> Run(LogoProgram program, List<SignalControl> controls, List<SignalTerm> signals, Random random)
        {
            List<Scan> scans = [];
            DateTime clock = new(2026, 1, 5);
            long[] inputs = new long[controls.Count];
            for (long time = 0; scans.Count < _scans;)
            {
                inputs = [.. controls.Select((control, index) => random.Next(3) == 0 ? ((SetCue)control.AtRandom(0, random)).Value : inputs[index])];
                controls.Index().ToList().ForEach(control => program.Set(control.Item.Signal, inputs[control.Index]));
                long elapsed = scans is [] or [.., { IsCut: true }] ? 0 : random.GetItems(Milliseconds, 1)[0] * TimeSpan.TicksPerMillisecond;
                time += elapsed;
                clock = clock.AddMinutes(random.Next(900));
                if (random.Next(4) == 0)
                {
                    program.Display.Acknowledge();
                }

                program.Scan(new TimeSpan(elapsed), clock);
                scans.Add(new Scan(time, inputs, [.. signals.Select(signal => program.Get(signal.Label))], _world.Cut != Literal.False && random.Next(8) == 0));
                if (scans[^1].IsCut)
                {
                    program.Restart();
                }
            }

            return scans;
        }

        /// <summary>A word that has one value after another.</summary>
        private Word Sequence(IEnumerable<long> values) =>
            values.Zip(_isStep).Aggregate(Word.Of(0, isLong: true), (others, step) => _world.Words.Select(step.Second, Word.Of(step.First), others));

        /// <summary>Keeps the start of each running time in bits, and holds each comparison to it.</summary>
        private Literal AreAnswersTrue(Word now)
        {
            WordMath words = _world.Words;
            Register NewTime() => new(_graph, Word.Of(0, isLong: true), new(-1L << 44, (1L << 44) - 1));

            Register previous = NewTime();
            previous.SetNext(now);
            List<Register> starts = _world.Timeline.Times.ConvertAll(_ => NewTime());
            List<Literal> wasMoved = _world.Timeline.Times.ConvertAll(_ => _graph.AddLatch());
            Word TimeOf(Instant instant) => instant.IsStart ? starts[instant.Index - Instant.FirstStart].Value : instant == Instant.Now ? now : previous.Value;
            Literal IsKnown(Instant instant) =>
                instant.IsStart ? _graph.Or(wasMoved[instant.Index - Instant.FirstStart], _world.Timeline[instant].IsZero) : Literal.True;

            foreach ((int index, RunningTime time) in _world.Timeline.Times.Index())
            {
                starts[index].SetNext(time.Moves.Aggregate(
                    Word.Zero, (others, move) => words.Select(move.When, words.Add(TimeOf(move.Source), Word.Of(move.Shift)), others)));
                _graph.SetNext(wasMoved[index], _graph.Any(time.Moves.Select(move => _graph.And(move.When, IsKnown(move.Source)))));
            }

            return !_graph.Any(_world.Timeline.Observations.Select(seen => _graph.All(
                seen.IsMade,
                IsKnown(seen.Deadline.From),
                !_graph.Xor(seen.IsReached, words.Less(words.Subtract(TimeOf(seen.Deadline.To), TimeOf(seen.Deadline.From)), seen.Deadline.Length)))));
        }

        private sealed record Scan(long Time, long[] Inputs, long[] Outputs, bool IsCut);
    }
}
