using LogoGen.Compiler.Binding.Naming;
using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor.Gestures;

/// <summary>Gives a terminal or a block a name, another one, or none. Several words become one.</summary>
internal sealed record Rename(string Path, string Name) : StatementGesture(Path)
{
    public override void Apply(Edit edit)
    {
        Element element = edit.Find(Path).Element;
        string? name = string.IsNullOrWhiteSpace(Name) ? null : Names.FromText(Name.Trim());
        if (name == element.Name)
        {
            return;
        }

        Check(edit, element, name);
        string? address = Labels.AddressOf(element) ?? (name is null ? edit.Labels.NextBlock() : null);
        List<DeclarationSyntax> heads = HeadsOf(edit, element);
        foreach (DeclarationSyntax statement in heads)
        {
            string? first = Labels.AddressOf(element) is null ? address : edit.Index.File[statement.First.Span];
            string gap = statement.Second is { } second ? edit.Index.File.Text[statement.First.Span.End..second.Span.Start] : " ";
            edit.Statements.SetHead(statement, string.Join(gap, new[] { first, name }.OfType<string>()));
        }

        if (heads.Count == 0)
        {
            edit.Statements.Add($"{address} {name}", value: null);
        }

        foreach (Location mention in edit.Index.MentionsOf(element).Where(mention => mention.Text.Normalize().Is(element.Name ?? "")))
        {
            if (!heads.Exists(statement => statement.Head.End == mention.Span.End))
            {
                edit.Rewrite.Replace(edit.Rewrite.Whole, mention.Span, name ?? address!);
            }
        }
    }

    /// <summary>The statements that declare its name, or else the one that is to.</summary>
    private static List<DeclarationSyntax> HeadsOf(Edit edit, Element element)
    {
        List<DeclarationSyntax> statements = [.. edit.Index.StatementsOf(element)];
        return element is TerminalNode { Name: not null } ? statements.FindAll(statement => statement.Second is not null) : [.. statements.Take(1)];
    }

    private static void Check(Edit edit, Element element, string? name)
    {
        if (name is not null && Names.Objection(name, inDefinition: false) is { } reason)
        {
            throw new RefusalException($"'{name}' cannot be a name: {reason}.");
        }

        if (name is not null && edit.Index.Named(name) is { } other && other != element)
        {
            throw new RefusalException($"'{name}' is already in use.");
        }
    }
}

/// <summary>Gives a terminal another address of its kind.</summary>
internal sealed record Readdress(string Path, string To) : Gesture
{
    public override void Apply(Edit edit)
    {
        if (edit.Find(Path).Element is not TerminalNode terminal)
        {
            throw new RefusalException("Only a terminal has an address.");
        }

        if (Address.Parse(To.Trim()) is not { } address || address.Kind != terminal.Address.Kind)
        {
            throw new RefusalException($"{terminal.Address} can only become another {terminal.Address.Prefix}.");
        }

        if (address != terminal.Address && edit.Index.Named(address.ToString()) is not null)
        {
            throw new RefusalException($"{address} is already in use.");
        }

        foreach (Location mention in edit.Index.MentionsOf(terminal).Where(mention => Address.Parse(mention.Text) == terminal.Address))
        {
            edit.Rewrite.Replace(edit.Rewrite.Whole, mention.Span, address.ToString());
        }
    }
}

/// <summary>Sets the <c>///</c> comment of a terminal or a block.</summary>
internal sealed record Comment(string Path, string Text) : StatementGesture(Path)
{
    public override void Apply(Edit edit)
    {
        Element element = edit.Find(Path).Element;
        if (edit.Index.StatementsOf(element).OrderBy(statement => statement.Summary is null).FirstOrDefault() is { } documented)
        {
            edit.Statements.SetSummary(documented, Text);
        }
        else
        {
            edit.Statements.Add(Labels.AddressOf(element)!, value: null, Text);
        }
    }
}

/// <summary>Gives the program a name, or with an empty one that of its file.</summary>
internal sealed record NameProgram(string Name) : Gesture
{
    public override void Apply(Edit edit)
    {
        ProgramSyntax? present = edit.Index.Statements.OfType<ProgramSyntax>().FirstOrDefault();
        if (Name.Length == 0)
        {
            if (present is not null)
            {
                edit.Statements.Remove(present);
            }
        }
        else if (present is not null)
        {
            edit.Rewrite.Replace(present.Span, present.Name.Span, Names.FromText(Name));
        }
        else
        {
            edit.Statements.AddParagraph(after: null, $"program {Names.FromText(Name)}");
        }
    }
}
