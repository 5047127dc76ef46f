using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;

namespace LogoGen;

/// <summary>What drivers and services pass to their counterparts in the next process, or to themselves if that fails to take over.</summary>
/// <remarks>Notes are in the form of one version of the hand-over, and are never stored. Any thread may use them.</remarks>
internal sealed class Baton
{
    private readonly ConcurrentDictionary<string, byte[]> _notes = [];

    public SharedFiles Files { get; } = new();

    public void Note<T>(string name, T value)
        where T : unmanaged => _notes[name] = MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)).ToArray();

    public void NoteText(string name, string text) => _notes[name] = Encoding.UTF8.GetBytes(text);

    /// <returns>Null if there is no such note.</returns>
    public T? Recall<T>(string name)
        where T : unmanaged => _notes.TryGetValue(name, out byte[]? bytes) ? MemoryMarshal.Read<T>(bytes) : null;

    /// <returns>Null if there is no such note.</returns>
    public string? RecallText(string name) => _notes.TryGetValue(name, out byte[]? bytes) ? Encoding.UTF8.GetString(bytes) : null;

    public void WriteNotes(BinaryWriter writer)
    {
        KeyValuePair<string, byte[]>[] notes = _notes.ToArray();
        writer.WriteList(notes, note =>
        {
            writer.Write(note.Key);
            writer.WriteBytes(note.Value);
        });
    }

    public void ReadNotes(BinaryReader reader) => reader.ReadList(() => _notes[reader.ReadString()] = reader.ReadBytes());

    /// <summary>Called by the process that goes on, once its parts have taken what they need.</summary>
    public void Drop()
    {
        Files.EndSharing();
        _notes.Clear();
    }
}
