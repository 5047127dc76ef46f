namespace LogoGen.Proofs;

/// <summary>One scan of a program, or of the part of it that matters: it wires the models of the blocks as generated code wires the blocks.</summary>
internal sealed class ProgramModel
{
    private readonly Workshop _workshop;
    private readonly World _world;
    private readonly Compilation _program;
    private readonly Cone _cone;
    private readonly TerminalModel _terminals;
    private readonly Lazy<string> _memoryLayout;
    private readonly Dictionary<Block, BlockModel> _blocks = [];
    private readonly HashSet<Delayed> _delayed = [];

    public ProgramModel(Workshop workshop, Cone cone)
    {
        _workshop = workshop;
        _world = workshop.World;
        _program = cone.Program;
        _cone = cone;
        _terminals = new TerminalModel(workshop, cone);
        _memoryLayout = new(() => MemoryLayout.Of(cone.Program));
        cone.Blocks.ForEach(block => _blocks[block] = workshop.Blocks.Model(InputsOf(block)));
        foreach (TerminalNode terminal in cone.Terminals.Where(terminal => terminal.Driver is not null))
        {
            _terminals.Write(terminal, Read(terminal.Driver!.Value, new Pin("", "", terminal.Address.Type)));
        }

        PublishShiftBits();
        foreach ((Block block, ActualValue value) in _delayed)
        {
            Word next = AsNumber(block, value, _blocks[block].BeforeNextScan(value.Name));
            workshop.Carriers.Write(new Carried(_program, block, value.Name), workshop.Canonical(next));
        }
    }

    /// <summary>A signal as a scan leaves it.</summary>
    public Value Read(SignalTerm signal) =>
        signal.Source is Block block ? _blocks[block].AfterScan(signal.Value) : _terminals.AfterScan((TerminalNode)signal.Source);

    private void PublishShiftBits()
    {
        ILookup<long, Block> shifters = _cone.Blocks.Where(block => block.Function == Registers.ShiftRegister).ToLookup(Cone.RegisterOf);
        IEnumerable<long> read = _cone.Terminals
            .Where(terminal => terminal.Address.Kind == Compiler.TerminalKind.S)
            .Select(bit => Cone.RegisterOf(bit.Address));
        foreach (long register in read.Union(shifters.Select(group => group.Key)).Where(register => register > 0))
        {
            _terminals.Publish(register, shifters[register].ToDictionary(block => block, block => _blocks[block]));
        }
    }

    private BlockInputs InputsOf(Block block)
    {
        Compiler.Series series = _program.Circuit.Series;
        bool hasFreeSettings = block.Settings.Any(_workshop.Changing.Contains);
        bool isOverwritten = _workshop.Changing.Contains(block);
        bool isFed = block.Function == Counters.Counter && block.FastInputOn(series) is { } input && _workshop.Changing.Contains(input);
        return new BlockInputs(block, series, [.. block.Inputs.Zip(block.Function.Pins, Read)])
        {
            Parameters = ParametersOf(block),
            Edges = isFed ? _world.Input($"{block.FastInputOn(series)} edges", "", new ValueRange(-1, Counters.Counts.Maximum)) : null,
            RegisterBits = block.Function == Registers.ShiftRegister && Cone.RegisterOf(block) > 0 ? _terminals.BitsOf(Cone.RegisterOf(block)) : null,
            Ceiling = hasFreeSettings || isOverwritten || isFed ? null : _cone.CeilingOf(block),
            HasFreeSettings = hasFreeSettings,
            IsOverwritten = isOverwritten,
            Identity = IdentityOf(block, readsMemory: hasFreeSettings || isOverwritten || block.Function == Arithmetic.FloatToInt),
        };
    }

    private string? IdentityOf(Block block, bool readsMemory)
    {
        if (readsMemory)
        {
            return $"{block.Path} {_memoryLayout.Value}";
        }

        return block.Function == Messages.Message || block.Function == Timers.RandomGenerator ? block.Path : null;
    }

    private Dictionary<string, Word> ParametersOf(Block block)
    {
        Dictionary<string, Word> parameters = [];
        foreach (Setting setting in block.Settings)
        {
            Parameter parameter = setting.Parameter;
            ValueRange range = parameter.RangeOn(_program.Circuit.Series);
            string path = $"{block.Path}.{parameter.Name}";
            if (setting.Reference is { } reference)
            {
                parameters[parameter.Name] = Follow(setting, reference);
            }
            else if (parameter.IsOperated && (block.CanChangeByPath(setting) || setting.IsMappedForWriting))
            {
                parameters[parameter.Name] = _world.Input(path, block.Name ?? block.Label(), range, springsBack: block["Momentary"].Value != 0);
            }
            else if (_workshop.Changing.Contains(setting))
            {
                parameters[parameter.Name] = _world.Parameter($"{path} {_memoryLayout.Value}", range);
            }
        }

        return parameters;
    }

    private Word Follow(Setting setting, Reference reference)
    {
        WordMath words = _world.Words;
        Word value = reference.IsDelayed
            ? Previous(reference.Source, reference.Value)
            : AsNumber(reference.Source, reference.Value, _blocks[reference.Source].AfterScan(reference.Value.Name));
        ValueRange counts = setting.FollowedCounts(_program.Circuit.Series);
        return words.Multiply(words.Clamp(value, Word.Of(counts.Minimum), Word.Of(counts.Maximum)), Word.Of(setting.FollowedStep, isLong: true));
    }

    /// <summary>A time counts the steps of its block's time base.</summary>
    private Word AsNumber(Block block, ActualValue actual, Value value)
    {
        long step = actual.Quantity == Compiler.ValueKind.Time ? block.TimeBase : 1;
        Value counts = step == 1 ? value : _world.Algebra.Apply(value, Word.Of(step, isLong: true), _world.Words.Divide);
        return WordMath.Truncate(_world.Algebra.ToWord(counts), int.MinValue, int.MaxValue);
    }

    private Word Read(Wire wire, Pin pin)
    {
        if (pin.FixedValue(wire) is bool level)
        {
            return Word.Of(Literal.Of(level));
        }

        Word value = wire.Source switch
        {
            TerminalNode terminal => _terminals.AtStart(terminal),
            Feedback { Block: var block } => Previous(block, block.Function.Output),
            var block => _world.Algebra.ToWord(_blocks[(Block)block].AfterScan(((Block)block).Function.Output.Name)),
        };
        return pin.Type == SignalType.Digital ? _workshop.Canonical(Word.Of(value[0].NegatedIf(wire.Inverted))) : value;
    }

    private Word Previous(Block block, ActualValue value)
    {
        _delayed.Add(new Delayed(block, value));
        bool startsLow = block.Function.Logic is not null || block.Function.Needs.HasFlag(Needs.Clock);
        Value initial = startsLow ? Word.Zero : BlockStruct.Create(new Machine(_world.Algebra, (_, _, _) => null), block).Get(value.Name);
        ValueRange range = value.Quantity == Compiler.ValueKind.Bit ? new(0, 1) : new(int.MinValue, int.MaxValue);
        return _workshop.Carriers.Read(new Carried(_program, block, value.Name), AsNumber(block, value, initial).Minimum, range);
    }

    private sealed record Delayed(Block Block, ActualValue Value);
}
