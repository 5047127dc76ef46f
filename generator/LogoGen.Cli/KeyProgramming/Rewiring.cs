using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Syntax;
using LogoGen.Diagrams.Symbols;
using LogoGen.Editor;
using LogoGen.Editor.Gestures;
using LogoGen.Editor.Text;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>Turns what one OK does on the device into gestures of the diagram editor.</summary>
/// <param name="first">The draft that it starts from. Paths that are given to it are those of this draft.</param>
internal sealed class Rewiring(Draft first)
{
    private const int ColumnWidth = 160;
    private const string Deleted = "";

    // A gesture may give a block a number, and with that another path.
    private readonly Dictionary<string, string> _paths = first.Sketch.Symbols.ToDictionary(symbol => symbol.Path, symbol => symbol.Path);
    private readonly Draft _first = first;
    private Draft _draft = first;

    /// <summary>What a path has become.</summary>
    public string Now(string path) => _paths.GetValueOrDefault(path, path);

    /// <exception cref="RefusalException">It cannot be made.</exception>
    public void Apply(Gesture gesture)
    {
        Draft before = _draft;
        _draft = before.After(gesture);
        if (_draft == before)
        {
            return;
        }

        foreach ((string path, string present) in _paths.ToList())
        {
            _paths[path] = _draft.Sketch.Successors.GetValueOrDefault(present, Deleted);
        }
    }

    /// <summary>Wires a pin. What fed only that pin is deleted, and so is what fed only that.</summary>
    public void Wire(string reader, int pin, Connector source)
    {
        Port? old = SourceOf(reader, pin);
        Require(reader, new Point(0, 0));
        if (source.Path is { } path)
        {
            Require(path, LeftOf(reader));
            Apply(new Connect(Now(path), source.Output, Now(reader), pin));
        }
        else
        {
            Apply(source == Connector.Open ? new Disconnect(Now(reader), pin) : new Tie(Now(reader), pin, source == Connector.High));
        }

        Prune(old?.Symbol);
    }

    /// <summary>Puts a new block at a pin. What was wired there goes to the block's top pin if it fits, and is deleted if not.</summary>
    public void Insert(string reader, int pin, Function function)
    {
        Port? old = SourceOf(reader, pin);
        Require(reader, new Point(0, 0));
        string block = Create(function, LeftOf(reader));
        if (old is not null && function.Pins is [var top, ..] && old.IsAnalog == (top.Type == SignalType.Analog))
        {
            Rewire(old, block, 0);
        }

        Apply(new Connect(block, 0, Now(reader), pin));
        Prune(old?.Symbol);
    }

    /// <summary>Puts a new block in the place of one with the same pins.</summary>
    public void Replace(string path, Function function)
    {
        Symbol old = _first.Sketch.Find(path)!;
        string block = Create(function, old.Position);
        foreach ((int pin, Port input) in old.Inputs.Where(input => !input.IsParameter).Index())
        {
            Copy(input, block, pin);
        }

        Apply(new Comment(block, old.Element.Summary ?? ""));
        CopyFlags((Block)old.Element, block, function);
        if (old.Element.Name is { } name)
        {
            Apply(new Rename(Now(path), ""));
            Apply(new Rename(block, name));
            block = name;
        }

        foreach (Port reader in old.Readers.Select(link => link.To).Where(reader => !reader.IsParameter))
        {
            Apply(new Connect(block, 0, Now(reader.Symbol.Path), reader.Symbol.Inputs.IndexOf(reader)));
        }

        Apply(new Delete([Now(path)]));
    }

    /// <summary>The result. A program whose symbols have no places of their own keeps being laid out as it grows.</summary>
    public Draft Finish()
    {
        if (_draft == _first || _first.Index.Statements.Any(statement => statement is PlaceSyntax))
        {
            return _draft;
        }

        return _draft.After(new Arrange());
    }

    // A message, or a function with one inside, has an effect without being read.
    private bool IsLeftOver(Symbol symbol) => !symbol.Readers.Any() && symbol.Element switch
    {
        TerminalNode terminal => terminal is { Driver: null, Name: null, Summary: null, Memory: null },
        _ => !_draft.Program.Circuit.Blocks.Any(block => block.Function.IsSink && ReferenceEquals(block.Outermost(), symbol.Element)),
    };

    private Port? SourceOf(string reader, int pin) => _first.Sketch.Find(reader)?.Inputs.ElementAtOrDefault(pin)?.Links.FirstOrDefault()?.From;

    private Point LeftOf(string path) => _draft.Sketch.Find(Now(path))!.Position.Moved(-ColumnWidth, 0);

    private void Require(string terminal, Point at)
    {
        if (_draft.Sketch.Find(Now(terminal)) is null)
        {
            Apply(new Add(terminal, at));
        }
    }

    private void Copy(Port input, string block, int pin)
    {
        if (input.Links is [var link])
        {
            Rewire(link.From, block, pin);
        }
        else if (input.Constant is { } level)
        {
            Apply(new Tie(block, pin, level == Connector.High.Label));
        }
        else
        {
            return;
        }

        if (input.IsInverted)
        {
            Apply(new Negate(block, pin));
        }
    }

    private void CopyFlags(Block old, string block, Function function)
    {
        if (old.IsRetentive && function.Retentivity == Retentivity.Optional)
        {
            Apply(new Modify(block, Modify.Retentive, IsSet: true));
        }

        if (old.IsProtected && function.Parameters.Count > 0)
        {
            Apply(new Modify(block, Modify.Protected, IsSet: true));
        }
    }

    private void Rewire(Port source, string block, int pin) =>
        Apply(new Connect(Now(source.Symbol.Path), source.Symbol.Outputs.IndexOf(source), block, pin));

    // As on the device, a time starts at zero.
    private string Create(Function function, Point at)
    {
        Apply(new Add(function.Name, at));
        string block = _draft.Sketch.Symbols.Select(symbol => symbol.Path).Except(_draft.Sketch.Successors.Values).Single();
        IEnumerable<Parameter> times = function.Parameters.Where(parameter => parameter is { Quantity: Compiler.ValueKind.Time, Default: null, Values: [] });
        foreach (Parameter time in times.Where(time => time.RangeOn(_draft.Program.Circuit.Series).Contains(0)))
        {
            Apply(new SetParameter(block, time.Name, "0s"));
        }

        return block;
    }

    private void Prune(Symbol? dropped)
    {
        Stack<Symbol> candidates = new(dropped is null ? [] : [dropped]);
        while (candidates.TryPop(out Symbol? candidate))
        {
            if (_draft.Sketch.Find(Now(candidate.Path)) is { } present && IsLeftOver(present) && TryDelete(present))
            {
                candidate.Sources.ToList().ForEach(link => candidates.Push(link.From.Symbol));
            }
        }
    }

    // What a message, a mapping or a rule still needs stays.
    private bool TryDelete(Symbol symbol)
    {
        try
        {
            Apply(new Delete([symbol.Path]));
            return true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }
}
