namespace LogoGen.Proofs;

/// <summary>The terms of rules, on the model of a program.</summary>
internal sealed class TermModel(Workshop workshop, ProgramModel program)
{
    private readonly Algebra _algebra = workshop.World.Algebra;
    private readonly Graph _graph = workshop.World.Graph;

    public Literal IsTrue(Term term) => term switch
    {
        NotTerm not => !IsTrue(not.Operand),
        JunctionTerm { Junction: Junction.And } all => _graph.All(all.Conditions.Select(IsTrue)),
        JunctionTerm { Junction: Junction.Or } any => _graph.Any(any.Conditions.Select(IsTrue)),
        JunctionTerm odd => odd.Conditions.Select(IsTrue).Aggregate(_graph.Xor),
        LessTerm less => _algebra.Less(ValueOf(less.Left), ValueOf(less.Right), Literal.True),
        DelayTerm delay => Delay(delay),
        _ => ((Word)ValueOf(term))[0],
    };

    private Value ValueOf(Term term) => term switch
    {
        ConstantTerm constant => Word.Of(constant.Value, isLong: true),
        SumTerm sum => _algebra.Subtract(Sum(sum.Added), Sum(sum.Subtracted)),
        _ => program.Read((SignalTerm)term),
    };

    private Value Sum(IEnumerable<Term> terms) => terms.Select(ValueOf).Aggregate((Value)Word.Of(0, isLong: true), _algebra.Add);

    /// <summary>The time of a rule is a timer like the program's own.</summary>
    private Literal Delay(DelayTerm delay)
    {
        Block timer = new(delay.IsOnDelay ? Timers.OnDelay : Timers.OffDelay, path: "", parent: null);
        timer["T"].Value = delay.Time;
        Word trigger = Word.Of(IsTrue(delay.Trigger));
        BlockInputs inputs = new(timer, Compiler.Series.Unlimited, [trigger, .. timer.Function.Pins.Skip(1).Select(_ => Word.Zero)]);
        return ((Word)workshop.Blocks.Model(inputs).AfterScan(timer.Function.Output.Name))[0];
    }
}
