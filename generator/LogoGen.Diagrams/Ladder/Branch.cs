using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Ladder;

/// <summary>Contacts between two points of a rung. Its size is in cells, of which a contact takes one.</summary>
internal abstract record Branch
{
    public static Branch Closed { get; } = new InSeries([]);

    public static Branch Broken { get; } = new InParallel([]);

    public abstract int Columns { get; }

    public abstract int Rows { get; }

    public abstract IEnumerable<Contact> Contacts { get; }

    public static Branch Series(IEnumerable<Branch> parts) => Single(parts.SelectMany(part => part is InSeries inner ? inner.Parts : [part]), InSeries.Of);

    public static Branch Parallel(IEnumerable<Branch> parts) =>
        Single(parts.SelectMany(part => part is InParallel inner ? inner.Parts : [part]), InParallel.Of);

    private static Branch Single(IEnumerable<Branch> parts, Func<List<Branch>, Branch> join) => parts.ToList() switch
    {
        [var only] => only,
        var all => join(all),
    };
}

/// <summary>Conducts while an output is high, or, if it is normally closed, while that is low.</summary>
internal sealed record Contact(Port Source, bool IsNormallyClosed) : Branch
{
    public override int Columns => 1;

    public override int Rows => 1;

    public override IEnumerable<Contact> Contacts => [this];
}

/// <summary>Without parts it is a plain wire.</summary>
internal sealed record InSeries(List<Branch> Parts) : Branch
{
    public override int Columns { get; } = Math.Max(1, Parts.Sum(part => part.Columns));

    public override int Rows { get; } = Parts.Select(part => part.Rows).DefaultIfEmpty(1).Max();

    public override IEnumerable<Contact> Contacts => Parts.SelectMany(part => part.Contacts);

    public static Branch Of(List<Branch> parts) => new InSeries(parts);
}

/// <summary>Without parts it is a gap.</summary>
internal sealed record InParallel(List<Branch> Parts) : Branch
{
    public override int Columns { get; } = Parts.Select(part => part.Columns).DefaultIfEmpty(1).Max();

    public override int Rows { get; } = Math.Max(1, Parts.Sum(part => part.Rows));

    public override IEnumerable<Contact> Contacts => Parts.SelectMany(part => part.Contacts);

    public static Branch Of(List<Branch> parts) => new InParallel(parts);
}
