namespace LogoGen;

/// <summary>All that is known about which block a stored state belongs to.</summary>
/// <param name="Function">The function, after those of the user-defined functions around it: <c>Debounce.OnDelay</c>.</param>
/// <param name="Path">The <see cref="BlockInfo.Path"/>, which prefers names.</param>
/// <param name="NumberPath">The same path, preferring numbers.</param>
/// <param name="WiringByName">A hash of its wires that renumbering leaves alone.</param>
/// <param name="WiringByNumber">A hash of its wires that renaming leaves alone.</param>
/// <param name="Settings">A hash of the parameters in the program file.</param>
internal sealed record BlockIdentity(string Function, string Path, string NumberPath, ulong WiringByName, ulong WiringByNumber, ulong Settings)
{
    /// <summary>Whether the path counts positions in a statement, as <c>Q1#2</c> does.</summary>
    public bool IsAnonymous => Path.Contains('#');

    /// <summary>Whether the path is all names. A number may be given to another block by the next edit.</summary>
    public bool IsNamed => !IsAnonymous && !Array.Exists(Path.Split('.'), IsNumber);

    /// <summary>The path without the positions: <c>Q1#</c> for every anonymous block in the statement of Q1.</summary>
    public string Statement => string.Join('#', Array.ConvertAll(Path.Split('#'), part => part.TrimStart("0123456789".ToCharArray())));

    /// <summary>A program's uses of user-defined functions, by their paths.</summary>
    public static Dictionary<string, BlockInfo> InstancesOf(ProgramInfo program)
    {
        Dictionary<string, BlockInfo> instances = [];
        foreach (BlockInfo instance in program.BlockList.FindAll(block => block.Bank < 0))
        {
            instances[instance.Path] = instance;
        }

        return instances;
    }

    /// <param name="block">The block to describe.</param>
    /// <param name="byPath">The program's uses of user-defined functions.</param>
    public static BlockIdentity Of(BlockInfo block, Dictionary<string, BlockInfo> byPath)
    {
        string function = "", numberPath = "";
        int start = 0;
        for (int dot; (dot = block.Path.IndexOf('.', start)) >= 0; start = dot + 1)
        {
            BlockInfo? around = byPath.GetValueOrDefault(block.Path[..dot]);
            function += around?.Function + ".";
            numberPath += (around?.Number is int outer ? $"B{outer}" : block.Path[start..dot]) + ".";
        }

        ulong settings = 0;
        foreach (SignalInfo signal in block.SignalArray)
        {
            settings = signal.Role == SignalRole.Parameter ? (settings ^ (ulong)signal.InitialValue) * 0x100000001B3 : settings;
        }

        numberPath += block.Number is int number ? $"B{number}" : block.Path[start..];
        return new(function + block.Function, block.Path, numberPath, block.WiringByName, block.WiringByNumber, settings);
    }

    /// <summary>Whether it is a block of a function, inside a user-defined one or not.</summary>
    public bool IsOfFunction(string function) => Function.AsSpan(Function.LastIndexOf('.') + 1).SequenceEqual(function);

    private static bool IsNumber(string label) => label is ['B', _, ..] && !label.AsSpan(1).ContainsAnyExceptInRange('0', '9');
}
