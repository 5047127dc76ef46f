using System.Reflection;
using LogoGen.Blocks;

namespace LogoGen.Proofs;

/// <summary>The struct of one block with symbolic fields, to be used as generated code uses the real one.</summary>
internal sealed class BlockStruct(Machine machine, Type type, Structure fields)
{
    private const int LongestSavedState = 16;

    private static readonly SlotPointer Self = new(0);
    private static readonly SlotPointer Saved = new(1);

    public Structure Fields { get; private set; } = fields;

    public static Type TypeOf(Function function) => typeof(IBlock).Assembly.GetType($"{typeof(IBlock).Namespace}.{function.StructName}", throwOnError: true)!;

    /// <summary>A block before its first scan.</summary>
    public static BlockStruct Create(Machine machine, Block block)
    {
        Type type = TypeOf(block.Function);
        BlockStruct created = new(machine, type, (Structure)Structure.DefaultOf(type));
        Array.ForEach(block.Settings, setting => created.Set(setting.Parameter.Name, Word.Of(setting.Value, isLong: true)));
        created.Restart(isRetentive: false);
        return created;
    }

    public BlockStruct With(Structure other) => new(machine, type, other);

    /// <summary>Replaces each number in it.</summary>
    public void Change(Func<Value, Value> replace) => Fields = Fields.WithLeaves(new Queue<Value>(Fields.Leaves.Select(replace)));

    public Value Get(string property) => Call(type.GetProperty(property)!.GetMethod!)!;

    public void Set(string property, Word value)
    {
        PropertyInfo target = type.GetProperty(property)!;
        Call(target.SetMethod!, value with { IsLong = target.PropertyType == typeof(long) });
    }

    /// <summary>Calls the overload of Scan that has just these parameters and takes levels, not masks.</summary>
    public void Scan(IReadOnlyDictionary<string, Value> arguments, bool hasLevels)
    {
        MethodInfo scan = type.GetMethods().Single(method => method.Name == "Scan" && method.GetParameters() is var parameters
            && parameters.Length == arguments.Count
            && Array.TrueForAll(parameters, parameter => arguments.ContainsKey(parameter.Name!))
            && (!hasLevels || Array.Exists(parameters, parameter => parameter.ParameterType == typeof(bool))));
        Call(scan, [.. scan.GetParameters().Select(parameter => arguments[parameter.Name!])]);
    }

    /// <summary>Does what a program does with each block when it starts anew.</summary>
    public void Restart(bool isRetentive)
    {
        List<Value> variables = [Fields, new Structure([.. Enumerable.Repeat(Word.Zero, LongestSavedState)])];
        if (isRetentive)
        {
            machine.Call(type.GetMethod(nameof(IBlock.Save))!, variables, Self, Saved);
        }

        machine.Call(type.GetMethod(nameof(IBlock.Reset))!, variables, Self);
        if (isRetentive)
        {
            machine.Call(type.GetMethod(nameof(IBlock.Restore))!, variables, Self, Saved);
        }

        Fields = (Structure)variables[Self.Slot];
    }

    private Value? Call(MethodInfo method, params Value[] arguments)
    {
        List<Value> variables = [Fields];
        Value? result = machine.Call(method, variables, [Self, .. arguments]);
        Fields = (Structure)variables[Self.Slot];
        return result;
    }
}
