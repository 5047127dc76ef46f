namespace LogoGen.Cli.Editing;

internal static class AtomicFile
{
    /// <summary>Creates or replaces a file in one step, so that a full disk cannot leave half a program.</summary>
    public static void Write(string path, byte[] content)
    {
        FileInfo target = new(path);
        target = target.LinkTarget is null ? target : new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (target is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("it is read-only.");
        }

        string draft = Path.Combine(target.DirectoryName!, $".{Path.GetRandomFileName()}");
        try
        {
            // The copy brings the permissions along.
            if (target.Exists)
            {
                target.CopyTo(draft);
            }

            using (FileStream stream = new(draft, FileMode.Create))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
