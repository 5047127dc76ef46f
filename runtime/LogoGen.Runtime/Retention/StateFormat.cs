using System.Text;

namespace LogoGen;

/// <summary>Turns a <see cref="StoredState"/> into bytes and back. docs/internals/stored-files.md describes the layout.</summary>
internal static class StateFormat
{
    /// <summary>It allocates nothing, so that saving never makes the collector pause the scan.</summary>
    public static void Write(BinaryWriter writer, StoredState state)
    {
        writer.Write(state.Program);
        writer.Write(state.Mode == ControllerMode.Run);
        writer.Write7BitEncodedInt(state.Blocks.Count + state.Kept.Count);
        WriteBlocks(writer, state.Blocks);
        WriteBlocks(writer, state.Kept);
    }

    /// <returns>Null if the bytes are not a whole state.</returns>
    public static StoredState? Read(byte[] bytes)
    {
        using BinaryReader reader = new(new MemoryStream(bytes), Encoding.UTF8);
        try
        {
            StoredState state = new(reader.ReadString(), []) { Mode = reader.ReadBoolean() ? ControllerMode.Run : ControllerMode.Stop };
            for (int count = reader.Read7BitEncodedInt(); count > 0; count--)
            {
                state.Blocks.Add(ReadBlock(reader));
            }

            return reader.BaseStream.Position == bytes.Length ? state : null;
        }
        catch (Exception exception) when (exception is IOException or FormatException)
        {
            return null;
        }
    }

    public static void WriteIdentity(BinaryWriter writer, BlockIdentity identity)
    {
        writer.Write(identity.Function);
        writer.Write(identity.Path);
        writer.Write(identity.NumberPath);
        writer.Write(identity.WiringByName);
        writer.Write(identity.WiringByNumber);
        writer.Write(identity.Settings);
    }

    public static BlockIdentity ReadIdentity(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadUInt64(), reader.ReadUInt64(), reader.ReadUInt64());

    private static void WriteBlocks(BinaryWriter writer, List<StoredBlock> blocks)
    {
        foreach ((BlockIdentity identity, long[] values, List<StoredParameter> parameters) in blocks)
        {
            WriteIdentity(writer, identity);
            writer.Write7BitEncodedInt(values.Length);
            foreach (long value in values)
            {
                writer.Write(value);
            }

            foreach (StoredParameter parameter in parameters)
            {
                if (parameter.IsChanged)
                {
                    writer.Write(parameter.Name);
                    writer.Write(parameter.Default);
                    writer.Write(parameter.Value);
                }
            }

            writer.Write("");
        }
    }

    private static StoredBlock ReadBlock(BinaryReader reader)
    {
        BlockIdentity identity = ReadIdentity(reader);
        List<long> values = [];
        for (int count = reader.Read7BitEncodedInt(); count > 0; count--)
        {
            values.Add(reader.ReadInt64());
        }

        List<StoredParameter> parameters = [];
        while (reader.ReadString() is { Length: > 0 } name)
        {
            parameters.Add(new StoredParameter(name, reader.ReadInt64()) { Value = reader.ReadInt64() });
        }

        return new StoredBlock(identity, [.. values], parameters);
    }
}
