using LogoGen.Blocks;

namespace LogoGen.Proofs;

/// <summary>Makes the model of a block from the code of its struct. Blocks that are alike and get the same inputs share one.</summary>
/// <param name="world">Where it goes.</param>
/// <param name="calendar">Knows the time switches.</param>
/// <param name="marks">The numbers that the rule compares with, for counters to leap to.</param>
internal sealed class BlockModeller(World world, Calendar calendar, IReadOnlyList<long> marks)
{
    private readonly Dictionary<string, BlockModel> _known = [];
    private readonly Approximations _approximations = new(world);
    private readonly Graph _graph = world.Graph;

    public BlockModel Model(BlockInputs inputs)
    {
        if (inputs.Block.Function.Logic is { } logic)
        {
            return WithoutState(Combine(logic, inputs.Pins));
        }

        string key = KeyOf(inputs);
        if (!_known.TryGetValue(key, out BlockModel? model))
        {
            model = _known[key] = Create(inputs);
            world.PayForNodes();
        }

        return model;
    }

    private static string KeyOf(BlockInputs inputs) => string.Join(';', (object?[])
    [
        inputs.Block.Function.Name,
        inputs.Block.IsRetentive,
        inputs.Block.Formula,
        inputs.Identity,
        inputs.Edges,
        inputs.Ceiling,
        inputs.RegisterBits,
        .. inputs.Pins,
        .. FixedArgumentsOf(inputs).Values,
        .. inputs.Block.Settings.Select(setting => $"{setting.Value}={inputs.Parameters.GetValueOrDefault(setting.Parameter.Name)}"),
    ]);

    /// <summary>What a few functions are told about their place in the circuit.</summary>
    private static Dictionary<string, Value> FixedArgumentsOf(BlockInputs inputs)
    {
        Block block = inputs.Block;
        Dictionary<string, Value> arguments = [];
        if (block.Function == Arithmetic.IntToFloat)
        {
            arguments["isWired"] = Word.Of(Literal.Of(block.Inputs[0].Source != Constant.Open));
        }

        if (block.Function == AnalogFunctions.Amplifier && SeriesLimits.AmplifierFillsWord(inputs.Series))
        {
            arguments["lowest"] = Word.Of(short.MinValue);
        }

        return arguments;
    }

    private static Dictionary<string, Value> ArgumentsOf(BlockInputs inputs)
    {
        Function function = inputs.Block.Function;
        Dictionary<string, Value> arguments = new(FixedArgumentsOf(inputs), StringComparer.OrdinalIgnoreCase);
        foreach ((Pin pin, Word value) in function.Pins.Zip(inputs.Pins))
        {
            arguments[pin.Name] = value;
        }

        if (function.Needs.HasFlag(Needs.Elapsed))
        {
            arguments["elapsed"] = Duration.Between(Instant.PreviousScan, Instant.Now);
        }

        if (function.Needs.HasFlag(Needs.Context))
        {
            arguments["context"] = Opaque.Instance;
        }

        if (inputs.Edges is { } edges)
        {
            arguments["edges"] = edges;
        }

        return arguments;
    }

    private static Value Calculate(Formula formula, BlockStruct block, Machine machine)
    {
        if (formula is not FormulaOperation(var left, char sign, var right))
        {
            return machine.Call(typeof(Fraction).GetConstructor([typeof(int)])!, [], block.Get($"V{((FormulaOperand)formula).Index + 1}"))!;
        }

        string name = sign switch { '+' => "op_Addition", '-' => "op_Subtraction", '*' => "op_Multiply", _ => "op_Division" };
        return machine.Call(typeof(Fraction).GetMethod(name)!, [], Calculate(left, block, machine), Calculate(right, block, machine))!;
    }

    private Word Combine(Logic logic, IReadOnlyList<Word> pins)
    {
        IEnumerable<Literal> levels = pins.Select(pin => pin[0]);
        return logic switch
        {
            Logic.And => Word.Of(_graph.All(levels)),
            Logic.Nand => Word.Of(!_graph.All(levels)),
            Logic.Or => Word.Of(_graph.Any(levels)),
            Logic.Nor or Logic.Not => Word.Of(!_graph.Any(levels)),
            Logic.Xor => Word.Of(levels.Aggregate(_graph.Xor)),
            _ => pins[0],
        };
    }

    private BlockModel WithoutState(Word output) => new(_ => output, _ => world.Words.Select(world.Cut, Word.Zero, output));

    private BlockModel Create(BlockInputs inputs)
    {
        Function function = inputs.Block.Function;
        if (calendar.OutputOf(inputs.Block) is { } isOn)
        {
            return _approximations.Model(inputs, Word.Of(isOn));
        }

        if (function == Messages.Message || function == Messages.DataLog)
        {
            bool waits = function == Messages.Message && inputs.Block["Ack"].Value != 0;
            return _approximations.Model(inputs, waits ? UntilAcknowledged(inputs.Pins[0][0]) : inputs.Pins[0]);
        }

        return Approximations.IsFree(inputs) ? _approximations.Model(inputs) : FromCode(inputs);
    }

    /// <summary>A message's state is in the display, not in its struct. It can be acknowledged once its input has been low for a scan.</summary>
    private Word UntilAcknowledged(Literal isEnabled)
    {
        Register wasActive = new(_graph, Word.Zero, new ValueRange(0, 1));
        Register wasEnabled = new(_graph, Word.Zero, new ValueRange(0, 1));
        Literal isAcknowledged = _graph.All(wasActive.Value[0], !wasEnabled.Value[0], _graph.AddInput());
        Literal isActive = _graph.Or(isEnabled, _graph.And(wasActive.Value[0], !isAcknowledged));
        world.Keep(wasActive, Word.Of(_graph.And(isActive, !world.Cut)));
        world.Keep(wasEnabled, Word.Of(_graph.And(isEnabled, !world.Cut)));
        world.Controls.Add(new AcknowledgeControl(isAcknowledged));
        return Word.Of(isActive);
    }

    private BlockModel FromCode(BlockInputs inputs)
    {
        Block block = inputs.Block;
        Surroundings surroundings = new(world.Words, inputs.RegisterBits);
        Machine machine = new(world.Algebra, surroundings.Answer);
        Dictionary<string, Value> arguments = ArgumentsOf(inputs);
        Leaper? leaper = world.Freedoms.CountersLeap && Leaper.Helps(block, marks) ? new(world, inputs["Cnt"][0], inputs["Dir"][0]) : null;
        Leap? leap = null;
        StructStep step = new StateFinder(world).Model(BlockStruct.Create(machine, block), block.IsRetentive, state =>
        {
            foreach ((string name, Word value) in inputs.Parameters)
            {
                state.Set(name, value);
            }

            if (inputs.IsOverwritten)
            {
                state.Set("Cnt", world.Words.Free(Counters.Counts.Minimum, Counters.Counts.Maximum));
            }

            if (block.Formula is { } formula)
            {
                arguments["value"] = Calculate(formula, state, machine);
            }

            leap = leaper?.Apply(state, marks);
            state.Scan(arguments, hasLevels: block.Function.TakesMasks);
            Simplify(state, inputs);
        });
        world.Leaps.AddRange(leap is null ? [] : [leap]);
        if (block.Function == Counters.HoursCounter)
        {
            world.Surprises.Add(((Word)step.Scanned.Get(block.Function.Output.Name))[0]);
        }

        return new BlockModel(step.Scanned.Get, step.Next.Get) { Write = surroundings.Write };
    }

    private void Simplify(BlockStruct scanned, BlockInputs inputs)
    {
        if (inputs.Ceiling is long ceiling)
        {
            scanned.Set("Cnt", world.Words.Min((Word)scanned.Get("Cnt"), Word.Of(ceiling)).Within(inputs.Block["Start"].Value, ceiling));
        }

        if (inputs.Block.Function.Pins.Any(pin => pin.Type == SignalType.Analog))
        {
            scanned.Change(value => value is Word { Minimum: 0, Maximum: 1 } level ? world.Words.Simplify(level) : value);
        }
    }
}
