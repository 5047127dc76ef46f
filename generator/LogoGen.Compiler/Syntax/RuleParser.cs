using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Syntax;

/// <summary>Reads the statements of a rules file, which a program may have too.</summary>
internal class RuleParser(SourceFile file) : StatementParser(file)
{
    public static IReadOnlyList<string> Keywords { get; } = ["never", "always", "possible", "assume"];

    // A terminal may be called Never, and then 'Never from V0.1' and 'Never' alone are about that terminal.
    protected bool AtRule => Keywords.Any(AtKeyword)
        && Peek(1).Kind is not (TokenKind.NewLine or TokenKind.Documentation or TokenKind.CloseBrace or TokenKind.EndOfFile)
        && !(Peek(1).Is("from") && Peek(2).Kind == TokenKind.Word);

    protected override StatementSyntax? ParseStatement()
    {
        ReadsComparisons = true;
        bool isAssumption = TryTake("assume");
        StatementSyntax? statement = isAssumption && TryTake("scan") ? ParseLongestScan() : ParseRule(isAssumption);
        ReadsComparisons = false;
        return statement;
    }

    private ScanAssumptionSyntax ParseLongestScan()
    {
        if (Comparison is "<=" or "≤")
        {
            TakeOperator();
        }
        else
        {
            Fail(Problems.MalformedRule.At(File.At(Current.Span), "Give the longest time between two scans, as in 'assume scan <= 50ms'."));
        }

        return new ScanAssumptionSyntax(ParseExpression());
    }

    private RuleSyntax? ParseRule(bool isAssumption)
    {
        if (!At("never") && !At("always") && (isAssumption || !At("possible")))
        {
            Missing(isAssumption ? "'never', 'always' or 'scan <= 50ms'" : "a rule such as 'never Q1 & Q2'");
            return null;
        }

        RuleSyntax rule = new(Take(), ParseExpression()) { IsAssumption = isAssumption };
        if (rule.Keyword.Is("possible"))
        {
            return rule;
        }

        if (TryTake("when"))
        {
            return rule with { Trigger = ParseExpression() };
        }

        return TryTake("within") ? ParseWindow(rule with { Time = ParseExpression() }) : rule;
    }

    // The other two pairings can each be read in two ways, and a rule must not be misunderstood.
    private RuleSyntax ParseWindow(RuleSyntax rule)
    {
        bool isDeadTime = rule.Keyword.Is("never");
        if (At(isDeadTime ? "of" : "after"))
        {
            Fail(Problems.MalformedRule.At(
                File.At(Current.Span), "Write 'always A within 2s of B' for a deadline, or 'never A within 2s after B' for a dead time."));
        }

        Expect(isDeadTime ? "after" : "of");
        return rule with { Trigger = ParseExpression() };
    }
}
