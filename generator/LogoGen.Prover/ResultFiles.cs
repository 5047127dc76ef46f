namespace LogoGen.Prover;

/// <summary>The results of the last build, in the project's intermediate folder.</summary>
internal sealed class ResultFiles(string folder)
{
    private const string Extension = ".proof";

    private readonly HashSet<string> _used = [];

    public byte[] GetOrMake(byte[] key, Func<byte[]> make)
    {
        string path = Path.Combine(folder, Convert.ToHexString(key) + Extension);
        _used.Add(path);
        if (!File.Exists(path))
        {
            // A build that is stopped half way must not leave half a result.
            string partial = $"{path}.{Guid.NewGuid():N}";
            File.WriteAllBytes(partial, make());
            File.Move(partial, path, overwrite: true);
        }

        return File.ReadAllBytes(path);
    }

    public void RemoveUnused()
    {
        foreach (string path in Directory.GetFiles(folder, $"*{Extension}").Except(_used))
        {
            File.Delete(path);
        }
    }
}
