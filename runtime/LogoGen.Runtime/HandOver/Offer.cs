namespace LogoGen;

/// <summary>What a running controller tells one that may replace it.</summary>
internal sealed record Offer
{
    public required int Process { get; init; }

    public required bool IsVirtual { get; init; }

    public required ProgramOutline Outline { get; init; }

    /// <summary>What it would save now.</summary>
    public required StoredState Stored { get; init; }

    /// <summary>What each counter and hours counter shows, by its path.</summary>
    public required Dictionary<string, string> Counts { get; init; }

    public required List<DrivenOutput> Outputs { get; init; }

    /// <inheritdoc cref="Footprint.Inputs"/>
    public required List<Terminal> Inputs { get; init; }

    /// <inheritdoc cref="Footprint.Obstacles"/>
    public required List<string> Obstacles { get; init; }

    /// <summary>The names of its <see cref="SharedFiles"/>.</summary>
    public required List<string> Files { get; init; }

    /// <inheritdoc cref="SystemdNotifier.Timeout"/>
    public required TimeSpan? SystemdTimeout { get; init; }

    public static Offer Read(BinaryReader reader) => new()
    {
        Process = reader.ReadInt32(),
        IsVirtual = reader.ReadBoolean(),
        Outline = ProgramOutline.Read(reader),
        Stored = StateFormat.Read(reader.ReadBytes()) ?? throw new ControllerException("The state of the running process cannot be read."),
        Counts = new(reader.ReadList(() => KeyValuePair.Create(reader.ReadString(), reader.ReadString()))),
        Outputs = reader.ReadList(() => new DrivenOutput(reader.ReadString(), reader.ReadString())),
        Inputs = reader.ReadList(reader.ReadTerminal),
        Obstacles = reader.ReadList(reader.ReadString),
        Files = reader.ReadList(reader.ReadString),
        SystemdTimeout = reader.ReadInt64() is > 0 and long ticks ? new TimeSpan(ticks) : null,
    };

    public void Write(BinaryWriter writer)
    {
        using MemoryStream stored = new();
        StateFormat.Write(new BinaryWriter(stored), Stored);

        writer.Write(Process);
        writer.Write(IsVirtual);
        Outline.Write(writer);
        writer.WriteBytes(stored.ToArray());
        writer.WriteList(Counts, count => WritePair(count.Key, count.Value));
        writer.WriteList(Outputs, output => WritePair(output.Place, output.Owner));
        writer.WriteList(Inputs, input => writer.Write(input));
        writer.WriteList(Obstacles, writer.Write);
        writer.WriteList(Files, writer.Write);
        writer.Write(SystemdTimeout?.Ticks ?? 0);

        void WritePair(string first, string second)
        {
            writer.Write(first);
            writer.Write(second);
        }
    }
}
