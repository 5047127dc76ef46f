namespace LogoGen.Deployment;

/// <summary>What an update says, on its way from the service that carries it out to whoever still watches.</summary>
internal sealed class Progress(Service service)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <summary>The last line of the latest update since the board started; null if there was none.</summary>
    public string? Latest => ReadLines().LastOrDefault(line => !line.StartsWith(' '));

    public void Clear() => DurableFile.Write(service.ProgressPath, "");

    /// <summary>Writes a line here and to the journal. Neither may get in the way of the update.</summary>
    public void Say(string line)
    {
        try
        {
            Console.WriteLine(line);
            File.AppendAllText(service.ProgressPath, line + '\n');
        }
        catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
        {
            // The unit file tells how the update has ended.
        }
    }

    /// <summary>Copies the lines until a process has ended.</summary>
    public void Follow(int process, TextWriter output)
    {
        int shown = 0;
        for (bool isLast = false; !isLast; Thread.Sleep(Pause))
        {
            isLast = !SystemdUnit.Exists(process);
            string[] lines = ReadLines();
            Array.ForEach(lines[Math.Min(shown, lines.Length)..], output.WriteLine);
            shown = lines.Length;
        }
    }

    // What follows the last line end is still being written.
    private string[] ReadLines() => File.Exists(service.ProgressPath) ? File.ReadAllText(service.ProgressPath).Split('\n')[..^1] : [];
}
