using LogoGen.Solver.Checking;

namespace LogoGen.Proofs.Tests.Solver;

public class CheckerTests
{
    private const int Inputs = 2;
    private const int Latches = 7;

    [Fact]
    public void Random_machines_get_the_answers_of_visiting_every_state()
    {
        List<int?> distances = [];
        for (int seed = 0; seed < 600; seed++)
        {
            RandomMachine machine = new(seed);
            distances.Add(machine.Distance());

            Run? shortest = Checker.Search(machine.Question, Proof.Plenty);
            Run? any = new Ic3(machine.Question, Proof.Plenty).Search();

            Assert.Equal(distances[^1], shortest?.Steps.Count);
            Assert.Equal(shortest is null, any is null);
            Assert.All(new[] { shortest, any }.OfType<Run>(), run => Assert.True(run.On(machine.Question.Graph)[^1][machine.Question.Target]));
        }

        Assert.InRange(distances.Count(distance => distance is null), 100, 500);
        Assert.Contains(distances, distance => distance > 6);
    }

    [Fact]
    public void A_proof_that_is_not_one_is_refused()
    {
        Graph graph = new();
        Literal latch = graph.Delay(graph.AddInput());

        Assert.Throws<InvalidOperationException>(() => Invariant.Confirm(new Question(graph, latch), [new Cube([latch])]));
        Assert.Throws<InvalidOperationException>(() => Invariant.Confirm(new Question(graph, latch), []));
    }

    [Fact]
    public void An_improved_run_does_only_what_the_target_needs()
    {
        Graph graph = new();
        Literal needed = graph.AddInput();
        Literal idle = graph.AddInput();
        Question question = new(graph, graph.Delay(graph.Delay(needed)));
        Run busy = new([.. Enumerable.Repeat(new HashSet<int> { needed.Index, idle.Index }, 3)]);

        Run run = Checker.Improve(question, busy, [!needed, !idle], Proof.Plenty);

        Assert.Equal([[needed.Index], [], []], run.Steps);
    }

    // The AND gate of the format's own description, section 3.
    [Fact]
    public void A_question_is_written_as_binary_AIGER()
    {
        Graph graph = new();

        Assert.Equal("aig 3 2 0 1 1\n6\n\u0002\u0002"u8, Aiger.Write(new Question(graph, graph.And(graph.AddInput(), graph.AddInput()))));
    }

    /// <summary>A graph, and the same machine as plain functions of its variables.</summary>
    private sealed class RandomMachine
    {
        private readonly List<Literal> _literals = [];
        private readonly List<Func<int, bool>> _functions = [];
        private readonly List<Func<int, bool>> _nexts = [];
        private readonly Func<int, bool> _target;

        public RandomMachine(int seed)
        {
            Random random = new(seed);
            Graph graph = new();
            foreach (int variable in Enumerable.Range(0, Latches + Inputs))
            {
                _literals.Add(variable < Latches ? graph.AddLatch() : graph.AddInput());
                _functions.Add(values => ((values >> variable) & 1) != 0);
            }

            for (int gate = 0; gate < 14; gate++)
            {
                (int left, int right) = (random.Next(_literals.Count), random.Next(_literals.Count));
                (bool notLeft, bool notRight, bool isXor) = (random.Next(2) == 0, random.Next(2) == 0, random.Next(3) == 0);
                Func<Literal, Literal, Literal> combine = isXor ? graph.Xor : graph.And;
                _literals.Add(combine(_literals[left].NegatedIf(notLeft), _literals[right].NegatedIf(notRight)));
                _functions.Add(values => isXor
                    ? (_functions[left](values) != notLeft) ^ (_functions[right](values) != notRight)
                    : _functions[left](values) != notLeft && _functions[right](values) != notRight);
            }

            for (int latch = 0; latch < Latches; latch++)
            {
                int next = random.Next(_literals.Count);
                graph.SetNext(_literals[latch], _literals[next]);
                _nexts.Add(_functions[next]);
            }

            int wanted = random.Next(1 << Latches);
            Question = new Question(graph, graph.All(_literals.Take(5).Select((latch, bit) => latch.NegatedIf(((wanted >> bit) & 1) == 0))));
            _target = values => ((values ^ wanted) & 0b11111) == 0;
        }

        public Question Question { get; }

        /// <summary>The steps of the shortest run to the target.</summary>
        public int? Distance()
        {
            HashSet<int> seen = [0];
            List<int> states = [0];
            for (int steps = 1; states.Count > 0; steps++)
            {
                List<int> all = [.. states.SelectMany(state => Enumerable.Range(0, 1 << Inputs).Select(inputs => state | (inputs << Latches)))];
                if (all.Any(_target))
                {
                    return steps;
                }

                states = [.. all.Select(values => _nexts.Select((next, bit) => next(values) ? 1 << bit : 0).Sum()).Where(seen.Add)];
            }

            return null;
        }
    }
}
