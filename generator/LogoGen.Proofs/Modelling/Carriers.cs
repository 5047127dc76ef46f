namespace LogoGen.Proofs;

/// <summary>Names a value that is read a scan later than it is written.</summary>
/// <param name="Program">Whose it is.</param>
/// <param name="Owner">A terminal, a block or the number of a shift register.</param>
/// <param name="Value">For a block, which of its values.</param>
internal sealed record Carried(Compilation Program, object Owner, string Value = "");

/// <summary>
/// The registers of flags, outputs and other values that close the loops of a circuit. Values of one class share a register, which is right
/// once a model made that way has given them all the same next value: they then agree in every scan, by induction.
/// </summary>
/// <param name="world">Where they go.</param>
/// <param name="classOf">Values that start alike are taken to stay alike if this gives the same for them.</param>
internal sealed class Carriers(World world, Func<Carried, object> classOf)
{
    private readonly Dictionary<Kind, Register> _registers = [];
    private readonly Dictionary<Carried, Kind> _kinds = [];
    private readonly Dictionary<Kind, Word> _firstNexts = [];
    private readonly Dictionary<Carried, object> _finerClasses = [];

    /// <summary>Whether the values of each class have got the same next value.</summary>
    public bool AreClassesRight { get; private set; } = true;

    /// <summary>The classes for another try, which keep apart what has turned out to differ.</summary>
    public Func<Carried, object> FinerClasses => carried => _finerClasses[carried];

    public Word Read(Carried carried, long initial, ValueRange range)
    {
        Kind kind = _kinds[carried] = new Kind(classOf(carried), initial, range);
        if (!_registers.TryGetValue(kind, out Register? register))
        {
            register = _registers[kind] = new Register(world.Graph, Word.Of(initial), range);
        }

        return register.Value;
    }

    public void Write(Carried carried, Word next)
    {
        Kind kind = _kinds[carried];
        if (_firstNexts.TryAdd(kind, next))
        {
            world.Keep(_registers[kind], next);
        }

        AreClassesRight &= _firstNexts[kind] == next;
        _finerClasses[carried] = $"{_registers[kind].Value};{next}";
    }

    private sealed record Kind(object Class, long Initial, ValueRange Range);
}
