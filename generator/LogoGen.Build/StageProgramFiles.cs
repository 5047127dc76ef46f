using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Text;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Import;
using LogoGen.Compiler.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace LogoGen.Build;

/// <summary>
/// Writes a text form of each program file that the C# compiler would refuse as binary or misread: the files of Soft Comfort, and
/// text files in a code page or in UTF-16 without a byte order mark. What is wrong in the text is left for the generator to report.
/// </summary>
public sealed class StageProgramFiles : Microsoft.Build.Utilities.Task
{
    /// <summary>The program files of the project.</summary>
    [Required]
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>Where the text forms go.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>What the project is built for, such as <c>.NETCoreApp,Version=v10.0</c>.</summary>
    [Required]
    public string Framework { get; set; } = "";

    /// <summary>The files that the compiler must not see.</summary>
    [Output]
    public ITaskItem[] Replaced { get; private set; } = [];

    /// <summary>The files that it gets instead.</summary>
    [Output]
    public ITaskItem[] Staged { get; private set; } = [];

    /// <inheritdoc/>
    public override bool Execute()
    {
        // An older project gets the generator but not the runtime, and so would get an error for each generated line.
        if (new FrameworkName(Framework) is not { Identifier: ".NETCoreApp", Version.Major: >= 10 })
        {
            string name = Framework.Replace("CoreApp", "").Replace(",Version=v", " ");
            Log.LogError(null, Problems.UnsupportedFramework.Code, null, null, 0, 0, 0, 0, Problems.UnsupportedFramework.Format, name);
            return false;
        }

        foreach (IGrouping<string, ITaskItem> file in Files.GroupBy(item => item.GetMetadata("FullPath")))
        {
            try
            {
                bool isOptional = file.All(item => item.GetMetadata("LogoGenIfReadable") == "true");
                if (isOptional && SoftComfort.Import(file.Key, Read(file.Key)).Any(program => ImportedText.IsRefusal(program.File)))
                {
                    Log.LogMessage(MessageImportance.High, "{0} is passed over, because it cannot be read. 'logogen check' says why.", file.Key);
                    Replaced = [.. Replaced, .. file];
                }
                else if (Stage(file.Key) is { } staged)
                {
                    (Replaced, Staged) = ([.. Replaced, .. file], [.. Staged, new TaskItem(Escaped(staged))]);
                }
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                Log.LogError(null, Problems.UnreadableFile.Code, null, file.Key, 1, 1, 0, 0, Problems.UnreadableFile.Format, exception.Message);
            }
        }

        return !Log.HasLoggedErrors;
    }

    private static string Escaped(string path) => path.Replace("%", "%25").Replace(";", "%3B");

    private static string Hash(byte[] bytes)
    {
        using SHA256 algorithm = SHA256.Create();
        return BitConverter.ToString(algorithm.ComputeHash(bytes)).Replace("-", "");
    }

    // It takes a file without a mark for UTF-8, and replaces the bytes that do not fit.
    private static bool CompilerReads(byte[] content) =>
        content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] || Encoding.UTF8.GetString(content).IndexOfAny(['\0', '\uFFFD']) < 0;

    internal static byte[] Read(string path)
    {
        using BinaryReader reader = new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        // One byte more than the limit is enough for the importer to refuse the file.
        return reader.ReadBytes((int)Math.Min(reader.BaseStream.Length, ImportLimits.Bytes + 1));
    }

    private string? Stage(string path)
    {
        byte[] content = Read(path);
        bool imported = SoftComfort.HasExtension(path);
        if (!imported && CompilerReads(content))
        {
            return null;
        }

        SourceFile? text = imported ? null : ProgramText.Read(path, content);
        if (text is { Doubt: not null })
        {
            WarnOfEncoding(text);
        }

        // The content decides and not the time, so an older file that is copied in counts, and a file that is only touched does not.
        string staged = Path.Combine(Folder, Hash(Encoding.UTF8.GetBytes(path))[..16] + StagedFile.Extension);
        string stamp = $"{Hash(content)} {typeof(SoftComfort).Module.ModuleVersionId}";
        if (!File.Exists(staged) || File.ReadLines(staged).FirstOrDefault() != stamp)
        {
            IEnumerable<SourceFile> programs = text is null
                ? SoftComfort.Import(path, content).Select(program => program.File)
                : [new SourceFile(path, text.Text.Replace('\0', '\uFFFD'))];

            // A build that is stopped half way must not leave half a program under a valid stamp.
            string partial = $"{staged}.{Guid.NewGuid():N}";
            Directory.CreateDirectory(Folder);
            File.WriteAllBytes(partial, Encoding.UTF8.GetBytes(StagedFile.Write(stamp, programs)));
            File.Delete(staged);
            File.Move(partial, staged);
        }

        return staged;
    }

    // The generator sees only the text, and not what it was made from.
    private void WarnOfEncoding(SourceFile file)
    {
        if (EncodingWarning.Of(file) is { Location.Start: var start } warning)
        {
            Log.LogWarning(null, warning.Problem.Code, null, file.Path, start.Line, start.Column, 0, 0, "{0}", warning.Message);
        }
    }
}
