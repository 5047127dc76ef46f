using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Rules;

/// <summary>Turns the rules among the statements of a file into questions about a circuit.</summary>
internal sealed class RuleBinder
{
    private static readonly Parameter Window = Common.Time("within", "", referenceSince: null);
    private static readonly Parameter Scan = new("scan", ValueKind.Time, new(TimeSpan.TicksPerMillisecond / 10, TimeSpan.TicksPerHour), "");

    private readonly SourceFile _file;
    private readonly TermBinder _terms;
    private readonly ConstantBinder _constants;

    private RuleBinder(SourceFile file, SignalFinder signals, DiagnosticBag diagnostics)
    {
        _file = file;
        _terms = new TermBinder(signals, file, diagnostics);
        _constants = new ConstantBinder(Series.Unlimited, diagnostics);
    }

    public static RuleSet Bind(SyntaxTree tree, Circuit circuit, Scope names, List<NameUse> uses, DiagnosticBag diagnostics)
    {
        List<StatementSyntax> statements = [.. tree.Statements.Where(statement => statement is RuleSyntax or ScanAssumptionSyntax && !statement.IsBroken)];
        if (statements.Count > RuleSet.MaxCount)
        {
            string reason = $"A file holds at most {RuleSet.MaxCount.Text()} rules.";
            diagnostics.Report(Problems.MalformedRule, tree.File.At(statements[RuleSet.MaxCount].Span), reason);
            return RuleSet.Empty;
        }

        RuleBinder binder = new(tree.File, new SignalFinder(circuit, names, tree.File, uses, diagnostics), diagnostics);
        ILookup<bool, Rule?> byAssumption = statements.OfType<RuleSyntax>().ToLookup(rule => rule.IsAssumption, binder.Bind);
        long? longestScan = statements.OfType<ScanAssumptionSyntax>().Min(scan => binder._constants.Bind(Scan, scan.Time, tree.File));
        return new RuleSet([.. byAssumption[false].OfType<Rule>()], [.. byAssumption[true].OfType<Rule>()], longestScan);
    }

    private Rule? Bind(RuleSyntax syntax)
    {
        Term? condition = _terms.BindCondition(syntax.Condition);
        Premise? trigger = BindTrigger(syntax);
        if (condition is null || (syntax.Trigger is not null && trigger is null))
        {
            return null;
        }

        Term outcome = syntax.Keyword.Is("always") ? new NotTerm(condition) : condition;
        List<Premise> premises = trigger is null ? [] : [trigger];
        if (syntax.Keyword.Is("never"))
        {
            premises.AddRange(PartsOf(syntax.Condition, condition, needsItself: trigger is not null));
        }

        Term breach = trigger is null ? outcome : JunctionTerm.All(outcome, trigger.Condition);
        return new Rule(_file.At(syntax.Span), breach, WantsCase: syntax.Keyword.Is("possible")) { Premises = premises };
    }

    private Premise? BindTrigger(RuleSyntax syntax)
    {
        if (syntax.Trigger is null || _terms.BindCondition(syntax.Trigger) is not { } trigger)
        {
            return null;
        }

        Premise plain = PremiseOf(syntax.Trigger, trigger);
        if (syntax.Time is null)
        {
            return plain;
        }

        if (_constants.Bind(Window, syntax.Time, _file) is not long time)
        {
            return null;
        }

        return syntax.Keyword.Is("always")
            ? new Premise(new DelayTerm(trigger, time, IsOnDelay: true), $"{plain.Absence} for {TimeText.Format(time)}")
            : plain with { Condition = new DelayTerm(trigger, time, IsOnDelay: false) };
    }

    /// <summary>An interlock says nothing if one of the things that it keeps apart never happens.</summary>
    private IEnumerable<Premise> PartsOf(ExpressionSyntax syntax, Term condition, bool needsItself)
    {
        if (syntax.WithoutParentheses() is ChainSyntax chain && condition is JunctionTerm { Junction: Junction.And } all)
        {
            return chain.Operands.Zip(all.Conditions, PremiseOf);
        }

        return needsItself ? [PremiseOf(syntax, condition)] : [];
    }

    private Premise PremiseOf(ExpressionSyntax syntax, Term condition) => new(condition, $"'{Rule.OneLine(_file.At(syntax.Span))}' is never true");
}
