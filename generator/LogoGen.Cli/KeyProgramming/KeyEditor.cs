using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Emit;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Text;
using LogoGen.Menu.Circuits;
using LogoGen.Menu.Controls;
using LogoGen.Menu.Model;
using LogoGen.Menu.Text;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>One draft of a program, as the six keys edit it.</summary>
/// <param name="draft">The draft.</param>
/// <param name="tryReplace">Puts the next draft in the place of this one, unless something else has changed the text meanwhile.</param>
internal sealed class KeyEditor(Draft draft, Func<Draft, Draft, bool> tryReplace) : ICircuitEditor
{
    public Draft Draft => draft;

    public Compiler.Series Series => draft.Sketch.Circuit.Series;

    public Circuit Circuit { get; } = new(CircuitListing.Of(draft.Sketch.Circuit));

    public Step Edit(Position position, Func<Position, Page> circuitAt, Situation situation)
    {
        Site site = new(this, position, circuitAt);
        return position.Spot switch
        {
            Spot.Source => Step.Show(situation.IsLogo8 ? ConnectorPage.Open(site) : ListChoicePage.Open(site)),
            Spot.Pin => Step.Show(new NegationPage(position, circuitAt)),
            Spot.Parameters => BlockForm.Open(site, situation),
            _ when site.Part.IsOutput => Step.Nothing,
            Spot.Name => Step.Open(AskName(situation, site.Part.Name, name => new Rename(site.Part.Path, name))),
            _ => FunctionPage.ForReplacing(site) is { } page ? Step.Show(page) : Step.Nothing,
        };
    }

    public Page EditName(Situation situation)
    {
        bool isNamed = draft.Index.Statements.Any(statement => statement is Compiler.Syntax.ProgramSyntax);
        return AskName(situation, isNamed ? draft.Program.Circuit.Name : null, name => new NameProgram(name));
    }

    public Page ShowMemory()
    {
        SeriesLimits limits = SeriesLimits.Of(Series);
        Compiler.Checks.MemoryUse used = draft.Program.Memory;
        string text = $"""
            Byte ={Left(limits.Bytes, used.Bytes)}
            Block={Left(limits.Blocks, used.Blocks)}
            Rem  ={Left(limits.RetentiveBytes, used.RetentiveBytes)}
            """;
        return new TextPage(Labels.FreeMemory, _ => text);

        static string Left(int limit, int used) => limit == int.MaxValue ? "-" : (limit - used).Text();
    }

    public EditorCommand Clear() => Change(edits => edits.Apply(new Delete([.. draft.Sketch.Symbols.Select(symbol => symbol.Path)])));

    /// <summary>The command that makes some gestures, all or none, as one step to undo.</summary>
    public EditorCommand Change(Action<Rewiring> make) => new DraftChange(() =>
    {
        try
        {
            Rewiring edits = new(draft);
            make(edits);
            return tryReplace(draft, edits.Finish()) ? Outcome.Done : Outcome.Failed("The program has changed meanwhile.");
        }
        catch (RefusalException refusal)
        {
            return Outcome.Failed(refusal.Message);
        }
    });

    public Symbol? SymbolOf(Part part) => draft.Sketch.Find(part.Path);

    // A name that the keys cannot enter is not shown, and OK without a letter leaves it.
    private EntryPage AskName(Situation situation, string? name, Func<string, Gesture> rename)
    {
        string shown = name is not null && TextEntry.Name.Takes(name) ? name : "";
        return TextEntry.Name.Open(
            situation,
            [Labels.EditName],
            shown,
            entered => entered == shown ? Step.Back : new Perform(Change(edits => edits.Apply(rename(entered))), Step.Back));
    }

    private sealed record DraftChange(Func<Outcome> Make) : EditorCommand
    {
        public override Outcome Run() => Make();
    }
}
