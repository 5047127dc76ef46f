using LogoGen.Compiler.Binding.Observers;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Source;

namespace LogoGen.Editor.Forms;

/// <summary>Makes the fields in which the texts of a message are laid out.</summary>
internal static class ScreenFields
{
    public static List<ScreenField> Of(Block block, WrittenCall call, ProgramIndex index)
    {
        Series series = index.Program.Circuit.Series;
        List<ScreenField> fields = [];
        foreach (Clause clause in block.Function.Clauses.Where(clause => clause.Name is "Text" or "Text2" && clause.Since <= series))
        {
            MessageText? text = block.Texts.Find(text => text.CharacterSet == (clause.Name == "Text" ? 1 : 2));
            ScreenSize size = MessageFit.SizeOf((text ?? block.Texts.FirstOrDefault())?.Destination ?? Destination.Both, series);
            if (SetLines.Given(call, clause.Name) is { } given)
            {
                IEnumerable<string> lines = given.Select(line => SetLines.Unquoted(index.File[line.Span]));
                IEnumerable<string> preview = text?.Lines.Select(line => string.Concat(line.Parts.Select(MessageFit.Example))) ?? [];
                int rows = Math.Max(size.Rows, given.Count);
                fields.Add(new ScreenField(clause.Name, size.Columns, Filled(lines, rows), Filled(preview, size.Rows)));
            }
        }

        return fields;
    }

    private static List<string> Filled(IEnumerable<string> lines, int rows) => [.. lines.Concat(Enumerable.Repeat("", rows)).Take(rows)];
}
