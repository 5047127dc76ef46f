using System.Globalization;
using LogoGen.Cli.Editing;
using LogoGen.Cli.Loading;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>Keeps a version of a program that would otherwise be lost, outside the user's project.</summary>
internal sealed class Rescue(string folder)
{
    public static Rescue OfUser() => new(Path.Combine(UserData.Folder ?? Path.GetTempPath(), "rescued"));

    /// <returns>The path of the copy.</returns>
    public string Keep(string programPath, string text)
    {
        Directory.CreateDirectory(folder);
        string time = DateTime.Now.ToString("yyyy-MM-dd HHmmss", CultureInfo.InvariantCulture);
        string stem = Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(programPath)} {time}");
        string copy = $"{stem}.logo";
        for (int count = 2; Path.Exists(copy); count++)
        {
            copy = $"{stem} ({count}).logo";
        }

        AtomicFile.Write(copy, System.Text.Encoding.UTF8.GetBytes(text));
        return copy;
    }
}
