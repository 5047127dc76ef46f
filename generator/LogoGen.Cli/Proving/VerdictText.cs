using System.Text.Json;
using LogoGen.Proofs;

namespace LogoGen.Cli.Proving;

/// <summary>What <c>prove</c> and <c>same</c> print alike.</summary>
internal static class VerdictText
{
    public static string Of(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static void Write(Utf8JsonWriter json, Verdict verdict, string[]? replay)
    {
        json.WriteString("verdict", Of(verdict));
        if (replay is null)
        {
            json.WriteNull("replay");
            return;
        }

        json.WriteStartArray("replay");
        Array.ForEach(replay, json.WriteStringValue);
        json.WriteEndArray();
    }

    /// <summary>A call of the tool, to be copied into a shell.</summary>
    public static string Call(params IEnumerable<string> words) => string.Join(' ', words.Select(Quoted).Prepend("logogen"));

    private static string Quoted(string word)
    {
        if (word.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or '/' or ',' || c == Path.DirectorySeparatorChar))
        {
            return word;
        }

        return OperatingSystem.IsWindows() ? $"\"{word}\"" : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}
