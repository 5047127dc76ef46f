using System.Text.Json;

namespace LogoGen.Web.Access;

/// <summary>A token for scripts, as it is stored.</summary>
internal sealed record ApiToken(string Name, AccessLevel Level, string Hash);

/// <summary>What the credentials file holds. A change makes a new value.</summary>
internal sealed record CredentialFile(PasswordHash? Operator, PasswordHash? Administrator, IReadOnlyList<ApiToken> Tokens)
{
    private const int Version = 1;
    private const int MaxBytes = 1 << 20;

    public static CredentialFile Empty { get; } = new(null, null, []);

    public PasswordHash? this[AccessLevel level] => level == AccessLevel.Administrator ? Administrator : Operator;

    /// <exception cref="InvalidDataException">The file is damaged or of a later version.</exception>
    public static CredentialFile Read(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            using JsonDocument document = file.Length <= MaxBytes ? JsonDocument.Parse(file) : throw new FormatException();
            JsonElement root = document.RootElement;
            if (root.GetProperty("version").GetInt32() is int version and not Version)
            {
                throw new InvalidDataException($"{path} has format version {version}, and this LogoGen reads version {Version}. Update LogoGen.");
            }

            JsonElement passwords = root.GetProperty("passwords");
            return new(ReadPassword(passwords, AccessLevel.Operator), ReadPassword(passwords, AccessLevel.Administrator),
                [.. root.GetProperty("tokens").EnumerateArray().Select(ReadToken)]);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            return Empty;
        }
        catch (Exception exception) when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException(
                $"{path} is not a credentials file, or is damaged. Restore it, or delete it and set the passwords again.", exception);
        }
    }

    /// <summary>Replaces the file in one step, so that a power cut leaves the old or the new one.</summary>
    public void Write(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        string next = path + ".new";
        File.Delete(next);
        using (FileStream file = new(next, options))
        {
            using (Utf8JsonWriter json = new(file, new JsonWriterOptions { Indented = true }))
            {
                Write(json);
            }

            file.Flush(flushToDisk: true);
        }

        File.Move(next, path, overwrite: true);
    }

    private static PasswordHash? ReadPassword(JsonElement passwords, AccessLevel level)
    {
        if (!passwords.TryGetProperty(level.Name(), out JsonElement entry))
        {
            return null;
        }

        PasswordHash hash = new(
            entry.GetProperty("iterations").GetInt32(), entry.GetProperty("salt").GetBytesFromBase64(), entry.GetProperty("hash").GetBytesFromBase64());
        return hash.IsSound ? hash : throw new FormatException();
    }

    private static ApiToken ReadToken(JsonElement entry) => new(
        entry.GetProperty("name").GetString() ?? throw new FormatException(),
        AccessLevels.Parse(entry.GetProperty("level").GetString()) ?? throw new FormatException(),
        entry.GetProperty("sha256").GetString() ?? throw new FormatException());

    private void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("version", Version);
        json.WriteStartObject("passwords");
        foreach (AccessLevel level in AccessLevels.All)
        {
            if (this[level] is { } password)
            {
                json.WriteStartObject(level.Name());
                json.WriteNumber("iterations", password.Iterations);
                json.WriteBase64String("salt", password.Salt);
                json.WriteBase64String("hash", password.Hash);
                json.WriteEndObject();
            }
        }

        json.WriteEndObject();
        json.WriteStartArray("tokens");
        foreach (ApiToken token in Tokens)
        {
            json.WriteStartObject();
            json.WriteString("name", token.Name);
            json.WriteString("level", token.Level.Name());
            json.WriteString("sha256", token.Hash);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
