namespace LogoGen;

/// <summary>Lists and runs of bytes in a message, each after its count.</summary>
internal static class BinaryLists
{
    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    public static List<T> ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        List<T> items = [];
        for (int count = reader.Read7BitEncodedInt(); count > 0; count--)
        {
            items.Add(read());
        }

        return items;
    }

    public static void WriteBytes(this BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    public static byte[] ReadBytes(this BinaryReader reader) => reader.ReadBytes(reader.Read7BitEncodedInt());

    public static void Write(this BinaryWriter writer, Terminal terminal)
    {
        writer.Write((byte)terminal.Kind);
        writer.Write((byte)terminal.Number);
    }

    public static Terminal ReadTerminal(this BinaryReader reader) => new((TerminalKind)reader.ReadByte(), reader.ReadByte());
}
