namespace LogoGen.Solver.Graphs;

/// <summary>A node of a graph or a variable of a formula, or its negation. The code is AIGER's: twice the index, plus one if negated.</summary>
internal readonly record struct Literal(int Code) : IComparable<Literal>
{
    public static Literal False => new(0);

    public static Literal True => new(1);

    public int Index => Code >> 1;

    public bool IsNegated => (Code & 1) != 0;

    public bool IsConstant => Code < 2;

    public static Literal operator !(Literal literal) => new(literal.Code ^ 1);

    public static Literal Of(bool level) => level ? True : False;

    public static Literal At(int index) => new(index << 1);

    public Literal NegatedIf(bool negate) => negate ? !this : this;

    public int CompareTo(Literal other) => Code.CompareTo(other.Code);
}
