using System.Reflection;

namespace LogoGen.Proofs;

/// <summary>Stands in for a method whose code is not to be followed, and returns null for any other.</summary>
/// <param name="method">What is called.</param>
/// <param name="arguments">Its arguments, after the instance if it has one.</param>
/// <param name="when">The condition under which it is called.</param>
internal delegate Value? StandIn(MethodBase method, List<Value> arguments, Literal when);

/// <summary>
/// Runs the IL of the runtime's blocks on symbolic values, so the model has no second account of what a block does. It goes both ways at
/// each jump and joins them where they meet, which works because a block's code has no loops.
/// </summary>
internal sealed class Machine(Algebra algebra, StandIn standIn)
{
    private readonly Graph _graph = algebra.Graph;
    private readonly Operators _operators = new(algebra);
    private readonly BaseLibrary _library = new(algebra);

    /// <summary>Calls a method, and returns its result, if it has one.</summary>
    /// <param name="method">The method. A constructor returns the new struct.</param>
    /// <param name="variables">What a <see cref="SlotPointer"/> among the arguments points to. The call may change them.</param>
    /// <param name="arguments">The arguments, after the instance if it has one.</param>
    public Value? Call(MethodBase method, List<Value> variables, params List<Value> arguments)
    {
        Memory memory = new(algebra, Literal.True, [.. variables], arguments);
        memory = method is ConstructorInfo ? Construct(method, memory, Literal.True) : Invoke(method, memory, Literal.True);
        variables.Clear();
        variables.AddRange(memory.Slots);
        return IsVoid(method) && method is MethodInfo ? null : memory.Pop();
    }

    private static bool IsVoid(MethodBase method) => method is not MethodInfo function || function.ReturnType == typeof(void);

    private Memory Construct(MethodBase constructor, Memory memory, Literal outer)
    {
        List<Value> arguments = memory.Pop(constructor.GetParameters().Length);
        int slot = memory.Slots.Count;
        memory.Slots.Add(Structure.DefaultOf(constructor.DeclaringType!));
        memory.Push(new SlotPointer(slot));
        arguments.ForEach(memory.Push);
        memory = Invoke(constructor, memory, outer);
        memory.Push(memory.Slots[slot]);
        memory.Slots.RemoveAt(slot);
        return memory;
    }

    private Memory Invoke(MethodBase method, Memory memory, Literal outer)
    {
        List<Value> arguments = memory.Pop(MethodCode.CountArguments(method));
        Literal when = _graph.And(outer, memory.When);
        if ((standIn(method, arguments, when) ?? _library.Call(method, arguments, memory, when)) is not { } result)
        {
            return Follow(MethodCode.Of(method), arguments, memory, when);
        }

        if (!IsVoid(method))
        {
            memory.Push(result);
        }

        return memory;
    }

    private Memory Follow(MethodCode code, List<Value> arguments, Memory memory, Literal outer)
    {
        Literal callersWay = memory.When;
        Frame frame = new(code, memory.Slots.Count, outer);
        memory.When = Literal.True;
        memory.Slots.AddRange(arguments);
        memory.Slots.AddRange(code.Locals.Select(Structure.DefaultOf));
        frame.Send(memory, from: -1, to: 0);
        for (int offset = 0; offset < frame.End; offset++)
        {
            if (frame.Waiting[offset] is { } arrived)
            {
                Step(code.Instructions[offset]!, offset, arrived, frame);
            }
        }

        Memory returned = frame.Waiting[frame.End]!;
        returned.Slots.RemoveRange(frame.FirstSlot, returned.Slots.Count - frame.FirstSlot);
        returned.When = callersWay;
        return returned;
    }

    private void Step(Instruction instruction, int offset, Memory memory, Frame frame)
    {
        int next = instruction.Next;
        switch (instruction.Name)
        {
            case "ret":
                next = frame.End;
                break;
            case "br":
                next = instruction.Targets[0];
                break;
            case "call" or "callvirt":
                memory = Invoke((MethodBase)instruction.Member!, memory, frame.Outer);
                break;
            case "newobj":
                memory = Construct((MethodBase)instruction.Member!, memory, frame.Outer);
                break;
            case var _ when instruction.Targets.Length > 0:
                foreach ((Literal condition, int target) in ConditionsOf(instruction, memory, frame).Zip(instruction.Targets))
                {
                    frame.Send(memory.Fork(condition), offset, target);
                }

                break;
            default:
                Perform(instruction, memory, frame);
                break;
        }

        frame.Send(memory, offset, next);
    }

    /// <summary>One condition for each target of a jump.</summary>
    private List<Literal> ConditionsOf(Instruction jump, Memory memory, Frame frame)
    {
        Literal when = _graph.And(frame.Outer, memory.When);
        Value value = memory.Pop();
        return jump.Name switch
        {
            "brtrue" => [!algebra.Equal(value, Word.Zero, when)],
            "brfalse" => [algebra.Equal(value, Word.Zero, when)],
            "switch" => [.. jump.Targets.Select((_, index) => algebra.Equal(value, Word.Of(index), when))],
            _ => [_operators.Compare(jump, memory.Pop(), value, when)],
        };
    }

    private void Perform(Instruction instruction, Memory memory, Frame frame)
    {
        int number = (int)instruction.Number;
        switch (instruction.Name)
        {
            case "nop":
                break;
            case "pop":
                memory.Pop();
                break;
            case "dup":
                Value top = memory.Pop();
                memory.Push(top);
                memory.Push(top);
                break;
            case "starg":
                memory.Store(frame.Argument(number), memory.Pop());
                break;
            case "stloc":
                memory.Store(frame.Local(number), memory.Pop());
                break;
            case "stfld" or "stind" or "stobj":
                Value stored = memory.Pop();
                var place = (Pointer)memory.Pop();
                memory.Store(instruction.Name == "stfld" ? new FieldPointer(place, number) : place, stored);
                break;
            case "initobj":
                memory.Store((Pointer)memory.Pop(), Structure.DefaultOf((Type)instruction.Member!));
                break;
            default:
                memory.Push(Evaluate(instruction, number, memory, frame));
                break;
        }
    }

    private Value Evaluate(Instruction instruction, int number, Memory memory, Frame frame) => instruction.Name switch
    {
        "ldc" => Word.Of(instruction.Number, isLong: instruction.Suffixes[0] == "i8"),
        "ldarg" => memory.Load(frame.Argument(number)),
        "ldarga" => frame.Argument(number),
        "ldloc" => memory.Load(frame.Local(number)),
        "ldloca" => frame.Local(number),
        "ldflda" => new FieldPointer((Pointer)memory.Pop(), number),
        "ldfld" => memory.Pop() is var owner && owner is Structure copy ? copy.Fields[number] : memory.Load(new FieldPointer((Pointer)owner, number)),
        "ldind" or "ldobj" => memory.Load((Pointer)memory.Pop()),
        "conv" => _operators.Convert(instruction, memory.Pop()),
        "neg" => algebra.Subtract(Word.Zero, memory.Pop()),
        "not" => WordMath.Invert((Word)memory.Pop()),
        _ when _operators.Binary(instruction, _graph.And(frame.Outer, memory.When)) is { } operation && memory.Pop(2) is [var left, var right] =>
            operation(left, right),
        _ => throw new NotSupportedException($"A block has the instruction {instruction.Name}."),
    };

    /// <summary>One call of a method, with the ways through it that wait at each offset.</summary>
    private sealed record Frame(MethodCode Code, int FirstSlot, Literal Outer)
    {
        public Memory?[] Waiting { get; } = new Memory?[Code.Instructions.Length + 1];

        public int End => Code.Instructions.Length;

        public SlotPointer Argument(int number) => new(FirstSlot + number);

        public SlotPointer Local(int number) => new(FirstSlot + Code.ArgumentCount + number);

        public void Send(Memory memory, int from, int to)
        {
            if (memory.When == Literal.False)
            {
                return;
            }

            if (to <= from)
            {
                throw new NotSupportedException("A block has a loop.");
            }

            Waiting[to]?.Join(memory);
            Waiting[to] ??= memory;
        }
    }
}
