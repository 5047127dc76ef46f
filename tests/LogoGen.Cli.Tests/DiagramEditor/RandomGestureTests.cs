using System.Text;
using LogoGen.Cli.DiagramEditor;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.Diagrams.Routing;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Text;

namespace LogoGen.Cli.Tests.DiagramEditor;

public sealed class RandomGestureTests
{
    private const int Gestures = 80;

    // Every way to write a block, with comments wherever one may stand.
    private const string Untidy = """
        // Größe: the head
        program Mixed
        block Hold(In, Other, T: 1s) -> (Out, Low) {
            Out = OffDelay(In & Other, T: T)   // inside
            Low = !In
        }

        /// Starts it.
        I1   Start    // beside
        I2 Stop /// Stops it.
        Q4 Horn
        	Ready = I3
        // above
        Q1 Motor = ( Start|Motor ) & !Stop & !(I4 ^ I5 ^ I6)
        B7 Late=OnDelay(Motor & Ready,T:5s)retentive
        Q2 = Latch(   // first
            S: Late | I1 | I2 | !I3 | I4 & I5 | I6 | I7 | I8,   // second
            R: Hold(I7, Not(I8)).Low,
        ) retentive // last
        Keep = Hold(Other: !!Late, T: 2s)
        Horn = !Keep.Out
        Q3 = AnalogThreshold(Amplifier(AI1), On: 5, Off: 4) protected
        M1 = (Counter(I1, x, I2) &
              Q3)
        place Late at (300, -200) // there
        """;

    private static readonly string[] Items = ["I", "Q", "M", "AI", "AQ", "And", "Xor", "Not", "OffDelay", "Counter", "Latch", "Amplifier"];

    [Theory]
    [InlineData(1, "\n", 65001)]
    [InlineData(2, "\r\n", 1252)]
    [InlineData(3, "\r\n", 1200)]
    [InlineData(4, "\r", 65001)]
    public void Random_gestures_keep_text_and_diagram_equal_and_undo_restores_every_byte(int seed, string newLine, int codePage)
    {
        Encoding encoding = codePage == 1252 ? CodePage.Western.Encoding : Encoding.GetEncoding(codePage);
        byte[] original = [.. encoding.GetPreamble(), .. encoding.GetBytes(Untidy.ReplaceLineEndings(newLine))];
        using TemporaryFolder folder = new();
        File.WriteAllBytes(folder["Mixed.logo"], original);
        Document document = new(EditedFile.Open(folder["Mixed.logo"]), new Rescue(folder["rescued"]));

        List<string> texts = Play(document, new Random(seed));
        document.Save();

        Assert.InRange(texts.Count, Gestures / 2, Gestures + 1);
        Assert.Equal(texts[^1], EditedFile.Open(folder["Mixed.logo"]).Text);
        Assert.Equal(texts[^1], texts[^1].ReplaceLineEndings(newLine));
        Assert.Equal(texts, Walk(document, () => document.CanUndo, document.Undo).AsEnumerable().Reverse());
        document.Save();
        Assert.Equal(original, File.ReadAllBytes(folder["Mixed.logo"]));
        Assert.Equal(texts, Walk(document, () => document.CanRedo, document.Redo));
    }

    [Fact]
    public void Each_of_many_first_gestures_on_an_untidy_text_does_what_it_should()
    {
        Draft draft = Drafts.Of(Untidy);
        Random random = new(7);

        int made = Enumerable.Range(0, 600).Count(_ => TryAndCheck(draft, Pick(random, draft)) != draft);

        Assert.InRange(made, 300, 600);
    }

    [Fact]
    public void A_program_is_built_from_nothing()
    {
        Random random = new(11);

        Draft built = Enumerable.Range(0, 200).Aggregate(Drafts.Of(""), (draft, _) => TryAndCheck(draft, Pick(random, draft)));

        Assert.InRange(built.Sketch.Symbols.SelectMany(symbol => symbol.Sources).Count(), 3, 200);
    }

    private static List<string> Play(Document document, Random random)
    {
        List<string> texts = [document.Draft.Text];
        for (int step = 0; step < Gestures; step++)
        {
            Draft next = TryAndCheck(document.Draft, Pick(random, document.Draft));
            texts.AddRange(next == document.Draft ? [] : [next.Text]);
            document.Change(next);
        }

        return texts;
    }

    private static List<string> Walk(Document document, Func<bool> canStep, Action step)
    {
        List<string> texts = [document.Draft.Text];
        while (canStep())
        {
            step();
            texts.Add(document.Draft.Text);
        }

        return texts;
    }

    private static Draft TryAndCheck(Draft before, Gesture gesture)
    {
        Draft after;
        try
        {
            after = before.After(gesture);
        }
        catch (RefusalException refusal)
        {
            // A gesture that wrote nonsense would be refused too, by the parser.
            Assert.Matches("analog|loop|Wire it first|Put a NOT|already in use|cannot be (retentive|protected)|Only a block|still free", refusal.Message);
            return before;
        }

        try
        {
            Check(before, gesture, after);
        }
        catch (Xunit.Sdk.XunitException failure)
        {
            Assert.Fail($"{gesture}\n{failure.Message}\n{before.Text}\n-->\n{after.Text}");
        }

        return after;
    }

    private static void Check(Draft before, Gesture gesture, Draft after)
    {
        Netlist expected = new(before.Sketch.Symbols);
        expected.Apply(gesture);
        Netlist shown = new(after.Sketch.Symbols);
        IReadOnlyDictionary<string, string> successors = after == before ? shown.Parts.Keys.ToDictionary(path => path) : after.Sketch.Successors;
        Assert.False(after.Program.HasErrors);

        // A terminal that has no statement is gone with its last wire. Nothing else may go, move or change.
        Assert.All(expected.Parts.Keys.Except(successors.Keys), gone => Assert.Empty(before.Index.StatementsOf((TerminalNode)before.Symbol(gone).Element)));
        Assert.Empty(expected.Describe(successors.GetValueOrDefault).Except(shown.Describe(path => path)));
        Assert.Equal(gesture switch { Add => 1, Paste paste => paste.Clipboard.Symbols.Count, _ => 0 }, shown.Parts.Count - successors.Count);

        Circuit fromText = Compiler.Compilation.Create(new SourceFile("Test.logo", after.Text)).Circuit;
        Netlist reopened = new(SymbolBuilder.Build(new Sheet(fromText) { ShowsOpenPins = true }));
        Assert.Equal(reopened.Describe(path => path, withPositions: false), shown.Describe(path => path, withPositions: false));
        Assert.All(after.Sketch.Symbols.SelectMany(symbol => symbol.Sources), link => Assert.True(link.IsCut || IsDrawn(link, after.Sketch.Nets)));

        // Only what is deleted takes the comments inside its brackets along.
        Assert.Empty(FreeComments(before.Text).Except(FreeComments(after.Text)).Except(gesture is Delete ? ["first", "second"] : []));
    }

    private static bool IsDrawn(Link link, List<Net> nets) =>
        nets.Exists(net => net.Source == link.From && net.Branches.Exists(branch => branch[^1] == link.To.At));

    private static IEnumerable<string> FreeComments(string text) =>
        Lexer.Split(text).Where(token => token.Kind == TokenKind.Comment).Select(token => token.Value);

    private static Gesture Pick(Random random, Draft draft)
    {
        List<Symbol> symbols = draft.Sketch.Symbols;
        List<Symbol> readers = symbols.FindAll(symbol => symbol.Inputs.Count > 0);
        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
        Point Offset() => new(random.Next(-30, 30) * 10, random.Next(-30, 30) * 10);
        List<Symbol> Some() => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Any(symbols)).Distinct()];
        if (readers.Count == 0)
        {
            return new Add(Any(Items), Offset());
        }

        (Symbol any, Symbol reader) = (Any(symbols), Any(readers));
        int pin = random.Next(reader.Inputs.Count);
        return random.Next(17) switch
        {
            0 or 1 => new Add(Any(Items), Offset()),
            2 or 3 or 4 or 5 => new Connect(any.Path, random.Next(any.Outputs.Count), reader.Path, pin),
            6 => new Disconnect(reader.Path, pin),
            7 => new Tie(reader.Path, pin, High: random.Next(2) == 0),
            8 => new Negate(reader.Path, pin),
            9 => new Delete(Some().ConvertAll(symbol => symbol.Path)),
            10 => new Move(Some().ConvertAll(symbol => symbol.Path), Offset()),
            11 => new Rename(any.Path, random.Next(4) == 0 ? "" : $"Tür{random.Next(20)}"),
            12 => new Comment(any.Path, Any(["", "One line", "Two\nlines"])),
            13 => new Modify(reader.Path, Any([Modify.Retentive, Modify.Protected]), IsSet: random.Next(3) > 0),
            14 => new Paste(new Clipboard(draft.Index, Some()), Offset()),
            _ when reader.Element is Block block && block.Function.IndexOfParameter("T") >= 0 => new SetParameter(reader.Path, "T", $"{random.Next(1, 60)}s"),
            _ => new Negate(reader.Path, pin),
        };
    }
}
