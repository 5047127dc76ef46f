using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Reflection.Emit;

namespace LogoGen.Proofs;

/// <summary>One instruction of IL, with its short forms spelled out.</summary>
/// <param name="Name">The part of the mnemonic before the first dot.</param>
/// <param name="Suffixes">The other parts.</param>
internal sealed record Instruction(string Name, string[] Suffixes)
{
    /// <summary>A constant, or the number of an argument, a local or a field.</summary>
    public long Number { get; init; }

    /// <summary>The offsets that it may jump to.</summary>
    public int[] Targets { get; init; } = [];

    public MemberInfo? Member { get; init; }

    public bool IsUnsigned { get; } = Suffixes.Contains("un");

    /// <summary>The offset of the instruction after it.</summary>
    public int Next { get; init; }
}

/// <summary>The instructions of a method, by their offsets.</summary>
internal sealed record MethodCode(Instruction?[] Instructions, int ArgumentCount, Type[] Locals)
{
    private const int TwoByteMark = 0xFE;

    private static readonly ConcurrentDictionary<MethodBase, MethodCode> Known = [];
    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    public static MethodCode Of(MethodBase method) => Known.GetOrAdd(method, Read);

    /// <summary>The instance is the first of them.</summary>
    public static int CountArguments(MethodBase method) => method.GetParameters().Length + (method.IsStatic ? 0 : 1);

    private static MethodCode Read(MethodBase method)
    {
        MethodBody body = method.GetMethodBody() ?? throw new NotSupportedException($"{method.DeclaringType}.{method.Name} has no code.");
        byte[] bytes = body.GetILAsByteArray()!;
        var instructions = new Instruction?[bytes.Length];
        using BinaryReader reader = new(new MemoryStream(bytes));
        for (int offset = 0; offset < bytes.Length; offset = (int)reader.BaseStream.Position)
        {
            instructions[offset] = Read(reader, method) with { Next = (int)reader.BaseStream.Position };
        }

        return new MethodCode(instructions, CountArguments(method), [.. body.LocalVariables.Select(local => local.LocalType)]);
    }

    private static Instruction Read(BinaryReader reader, MethodBase method)
    {
        int first = reader.ReadByte();
        OpCode code = OpCodesByValue[(short)(first == TwoByteMark ? (first << 8) | reader.ReadByte() : first)];
        string[] parts = code.Name!.Split('.');
        Instruction bare = new(parts[0], parts[1..]);
        return code.OperandType switch
        {
            OperandType.InlineNone => bare with { Number = NumberIn(parts[^1]) },
            OperandType.ShortInlineI => bare with { Number = reader.ReadSByte() },
            OperandType.ShortInlineVar => bare with { Number = reader.ReadByte() },
            OperandType.InlineI => bare with { Number = reader.ReadInt32() },
            OperandType.InlineI8 => bare with { Number = reader.ReadInt64() },
            OperandType.ShortInlineBrTarget => Jumping(reader.ReadSByte()),
            OperandType.InlineBrTarget => Jumping(reader.ReadInt32()),
            OperandType.InlineSwitch => Jumping([.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadInt32())]),
            OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType => Naming(
                method.Module.ResolveMember(reader.ReadInt32(), method.DeclaringType!.GenericTypeArguments, null)!),
            _ => throw new NotSupportedException($"{method.DeclaringType}.{method.Name} has the instruction {code.Name}."),
        };

        Instruction Jumping(params int[] distances) =>
            bare with { Targets = Array.ConvertAll(distances, distance => distance + (int)reader.BaseStream.Position) };

        Instruction Naming(MemberInfo member) => bare with { Member = member, Number = member is FieldInfo field ? Structure.IndexOf(field) : 0 };
    }

    private static long NumberIn(string suffix) => suffix == "m1" ? -1 : long.TryParse(suffix, CultureInfo.InvariantCulture, out long number) ? number : 0;
}
