namespace LogoGen.Compiler.Syntax;

/// <summary><c>never A &amp; B</c>, <c>always A when B</c>, <c>possible A</c>, or one of the first two after <c>assume</c>.</summary>
internal sealed record RuleSyntax(Token Keyword, ExpressionSyntax Condition) : StatementSyntax
{
    public bool IsAssumption { get; init; }

    /// <summary>What follows <c>when</c>, <c>of</c> or <c>after</c>.</summary>
    public ExpressionSyntax? Trigger { get; init; }

    /// <summary>What follows <c>within</c>.</summary>
    public ExpressionSyntax? Time { get; init; }
}

/// <summary><c>assume scan &lt;= 50ms</c></summary>
internal sealed record ScanAssumptionSyntax(ExpressionSyntax Time) : StatementSyntax;
