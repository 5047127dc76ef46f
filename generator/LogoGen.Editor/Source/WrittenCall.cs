using LogoGen.Editor.Text;

namespace LogoGen.Editor.Source;

/// <summary>A block that is written as a call: <c>OffDelay(I1, T: 5s)</c>. Arguments go by their index in the signature.</summary>
internal sealed class WrittenCall : Written
{
    private readonly CallSyntax _call;

    // For each argument in the order of the text, what it is for; -1 if that is a mistake.
    private readonly List<int> _indexes = [];

    public WrittenCall(Site site, CallSyntax call, Signature signature)
        : base(site)
    {
        _call = call;
        Signature = signature;
        foreach (ArgumentSyntax argument in call.Arguments)
        {
            int position = argument.Name is null ? Unnamed++ : -1;
            _indexes.Add(argument.Name is { } name ? signature.IndexOf(name.Value) : position < signature.Pins ? position : -1);
        }
    }

    public Signature Signature { get; }

    private int Unnamed { get; }

    public override Operand? At(int pin) => _indexes.IndexOf(pin) is >= 0 and int position ? Operand.Of(_call.Arguments[position].Value) : null;

    public override void Open(Rewrite rewrite, IReadOnlySet<int> pins)
    {
        // An argument without a name holds the place of those after it, so only the last ones can go.
        int unnamed = Unnamed;
        while (unnamed > 0 && (pins.Contains(unnamed - 1) || (unnamed < Unnamed && IsOpen(unnamed - 1))))
        {
            unnamed--;
        }

        HashSet<int> removed = [.. Enumerable.Range(0, _indexes.Count).Where(position =>
            _call.Arguments[position].Name is null ? _indexes[position] >= unnamed : pins.Contains(_indexes[position]))];
        List<TextSpan> spans = [.. _call.Arguments.Select(SpanOf)];
        ListEdit.Remove(rewrite, Site.Span, spans, removed);
        if (removed.Count > 0 && removed.Count == spans.Count)
        {
            ListEdit.RemoveSeparator(rewrite, Site.Span, TextSpan.Between(spans[^1].End, _call.Span.End - 1));
        }

        base.Open(rewrite, pins.Where(pin => pin < unnamed).ToHashSet());
    }

    protected override void Add(Rewrite rewrite, int pin, string source)
    {
        string argument = pin == Unnamed && pin < Signature.PlainPins ? source : $"{Signature.Names[pin]}: {source}";
        int before = _indexes.FindLastIndex(index => index < pin);
        if (before >= 0)
        {
            rewrite.Insert(Site.Span, _call.Arguments[before].Value.Span.End, $", {argument}");
        }
        else if (_call.Arguments is [var first, ..])
        {
            rewrite.Insert(Site.Span, SpanOf(first).Start, $"{argument}, ");
        }
        else
        {
            rewrite.Insert(Site.Span, _call.Span.End - 1, argument);
        }
    }

    private static TextSpan SpanOf(ArgumentSyntax argument) => (argument.Name?.Span ?? argument.Value.Span).Through(argument.Value.Span);

    private bool IsOpen(int pin) => At(pin)?.Syntax is NameSyntax word && word.Name.Is(OpenPin);
}
