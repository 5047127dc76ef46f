using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LogoGen.Cli;

internal static class JsonText
{
    /// <summary>JSON as the commands print it: indented, with the users' texts readable.</summary>
    public static string Of(Action<Utf8JsonWriter> write)
    {
        using MemoryStream text = new();
        using (Utf8JsonWriter json = new(text, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(text.ToArray());
    }

    public static string OfList<T>(IEnumerable<T> items, Action<Utf8JsonWriter, T> write) => Of(json =>
    {
        json.WriteStartArray();
        foreach (T item in items)
        {
            write(json, item);
        }

        json.WriteEndArray();
    });
}
