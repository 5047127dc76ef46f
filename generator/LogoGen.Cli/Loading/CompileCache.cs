using System.Security.Cryptography;

namespace LogoGen.Cli.Loading;

/// <summary>Compiled programs and the results of proofs on disk, by key. A fault of the disk only makes the next start slower.</summary>
/// <remarks>
/// An entry is a signature and then the assembly. The signature covers the key too and needs the user's secret, which is not in the
/// folder. So an entry that is damaged, renamed or somebody else's is never returned, whoever may write to the folder.
/// </remarks>
internal sealed class CompileCache(string folder, byte[] secret)
{
    public const int MaxEntries = 200;

    private const int SignatureSize = HMACSHA256.HashSizeInBytes;
    private const int MaxEntrySize = 256 * 1024 * 1024;

    /// <summary>The cache of the user who runs the tool; null if there is no safe place for the secret.</summary>
    public static CompileCache? OfUser()
    {
        if (UserData.Folder is not { } data || UserSecret.ReadOrCreate(Path.Combine(data, "cache.key")) is not { } secret)
        {
            return null;
        }

        string? chosen = Environment.GetEnvironmentVariable("LOGOGEN_CACHE");
        return new CompileCache(string.IsNullOrEmpty(chosen) ? Path.Combine(data, "cache") : chosen, secret);
    }

    public byte[]? Read(byte[] key)
    {
        try
        {
            // A pipe has no length, and reading one would never end.
            if (new FileInfo(PathOf(key)) is not { Exists: true, LinkTarget: null, Length: > SignatureSize and <= MaxEntrySize } file)
            {
                return null;
            }

            byte[] entry = File.ReadAllBytes(file.FullName);
            byte[] image = [.. entry.Skip(SignatureSize)];
            return image.Length > 0 && CryptographicOperations.FixedTimeEquals(entry.AsSpan(0, SignatureSize), Sign(key, image)) ? image : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(byte[] key, byte[] image)
    {
        try
        {
            string path = PathOf(key);
            PrivateFile.Write(path, [.. Sign(key, image), .. image]);
            foreach (FileInfo old in new DirectoryInfo(folder).GetFiles("*.bin")
                .Where(file => file.Name.Length == Path.GetFileName(path).Length)
                .OrderByDescending(file => file.LastWriteTimeUtc)
                .Skip(MaxEntries))
            {
                old.Delete();
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The program is compiled again next time.
        }
    }

    private string PathOf(byte[] key) => Path.Combine(folder, Convert.ToHexString(key) + ".bin");

    private byte[] Sign(byte[] key, byte[] image) => HMACSHA256.HashData(secret, (byte[])[.. key, .. image]);
}
