using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Editor.Canvas;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Source;
using LogoGen.Editor.Text;

namespace LogoGen.Editor;

/// <summary>One version of a program that is being edited: its text, what the compiler makes of that, and its sketch. It never changes.</summary>
internal sealed class Draft
{
    public const int MostSymbols = 2000;
    public const int LongestText = 1024 * 1024;

    // A program may grow past its series, as in Soft Comfort. That is shown, and the user decides what goes.
    private static readonly Problem[] Limits = [Problems.ProgramTooLarge, Problems.TooManyBlocks, Problems.RetentiveMemoryExceeded];

    private readonly FileResolver _resolve;

    private Draft(Compilation program, Sketch sketch, FileResolver resolve)
    {
        Index = new ProgramIndex(program);
        Sketch = sketch;
        _resolve = resolve;
    }

    public ProgramIndex Index { get; }

    public Compilation Program => Index.Program;

    public string Text => Index.File.Text;

    /// <summary>While the text cannot be parsed, that of the last text that could.</summary>
    public Sketch Sketch { get; }

    /// <summary>What the user should know about the gesture that made it.</summary>
    public string? Caution { get; private init; }

    /// <summary>Whether the sketch is that of the text, so that a gesture on it means something.</summary>
    public bool CanBeDrawnOn => !HasSyntaxErrors(Program);

    /// <exception cref="RefusalException">The program is too large to be edited.</exception>
    public static Draft Open(SourceFile file, FileResolver resolve)
    {
        Compilation program = Compile(file, resolve);
        return new Draft(program, Sketcher.First(program.Circuit), resolve);
    }

    /// <summary>The draft with a text that was typed, or read from the file.</summary>
    /// <exception cref="RefusalException">The program is too large to be edited.</exception>
    public Draft WithText(string text)
    {
        Compilation program = Compile(text);
        return new Draft(program, HasSyntaxErrors(program) ? Sketch : Sketcher.Next(Sketch, program.Circuit, new Hints()), _resolve);
    }

    /// <summary>The draft after a gesture; this one if the gesture changes nothing.</summary>
    /// <exception cref="RefusalException">The gesture cannot be made, or would give the program an error.</exception>
    public Draft After(Gesture gesture)
    {
        if (!CanBeDrawnOn)
        {
            throw new RefusalException("The text has a mistake, so the diagram is out of date. Mend the text first, or undo.");
        }

        Edit edit = new(Index, Sketch);
        if (gesture is StatementGesture onStatement && edit.Find(onStatement.Path) is var symbol && Index.IsNested(symbol.Element))
        {
            string label = edit.LabelOf(symbol);
            Draft extracted = WithText(edit.Rewrite.Apply());
            Draft result = extracted.After(onStatement with { Path = label });
            return result == extracted ? this : Next(result.Program, edit);
        }

        gesture.Apply(edit);
        string text = edit.Rewrite.Apply();
        Compilation program = text == Text ? Program : Compile(text);
        if (gesture.Objection(edit, program, FirstNewError(program)) is { } objection)
        {
            throw new RefusalException(objection);
        }

        return gesture switch
        {
            Arrange => new Draft(program, Sketcher.First(program.Circuit), _resolve),
            _ when program == Program => this,
            PinLayout => Next(program, edit, scale: 1),
            _ => Next(program, edit),
        };
    }

    private static bool HasSyntaxErrors(Compilation program) => program.Tree.Diagnostics.Any(diagnostic => diagnostic.IsError);

    private static Compilation Compile(SourceFile file, FileResolver resolve)
    {
        if (file.Text.Length > LongestText)
        {
            throw new RefusalException($"The editor takes a text of up to {LongestText >> 20} MB.");
        }

        Compilation program = Compilation.Create(file, resolve);
        Sheet sheet = new(program.Circuit);
        return sheet.Blocks.Count() + sheet.Instances.Count() + program.Circuit.Terminals.Count > MostSymbols
            ? throw new RefusalException($"The editor takes up to {MostSymbols.Text()} blocks and terminals.")
            : program;
    }

    private Compilation Compile(string text) => Compile(new SourceFile(Index.File.Path, text), _resolve);

    private Draft Next(Compilation program, Edit edit, double? scale = null)
    {
        Sketch sketch = Sketcher.Next(Sketch, program.Circuit, edit.Hints);
        return new Draft(program, sketch with { Scale = scale ?? sketch.Scale }, _resolve) { Caution = RetentionCaution.Of(edit) };
    }

    private Diagnostic? FirstNewError(Compilation program)
    {
        ILookup<Problem, Diagnostic> known = Program.Diagnostics.ToLookup(diagnostic => diagnostic.Problem);
        return program.Diagnostics
            .Where(diagnostic => diagnostic.IsError && !Limits.Contains(diagnostic.Problem))
            .GroupBy(error => error.Problem)
            .Where(errors => errors.Count() > known[errors.Key].Count())
            .Select(errors => errors.FirstOrDefault(error => known[errors.Key].All(old => old.Message != error.Message), errors.First()))
            .FirstOrDefault();
    }
}
