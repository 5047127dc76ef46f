using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Makes a block <c>retentive</c> or <c>protected</c>, or no longer so.</summary>
internal sealed record Modify(string Path, string Word, bool IsSet) : StatementGesture(Path)
{
    public const string Retentive = "retentive";
    public const string Protected = "protected";

    public override void Apply(Edit edit)
    {
        Symbol symbol = edit.Find(Path);
        if (symbol.IsTerminal || Word is not (Retentive or Protected))
        {
            throw new RefusalException("Only a block can be retentive or protected.");
        }

        DeclarationSyntax statement = edit.WrittenOf(symbol).Site.Statement;
        Token? present = Word == Retentive ? statement.Retentive : statement.Protected;
        if (IsSet && present is null)
        {
            edit.Rewrite.Insert(statement.Span, statement.Span.End, " " + Word);
        }
        else if (!IsSet && present is { } word)
        {
            edit.Rewrite.Delete(statement.Span, edit.Index.File.WithBlanksBefore(word.Span));
        }
    }
}
