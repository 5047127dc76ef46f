using System.Text;
using LogoGen.Cli.Editing;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>The one file that the editor writes, as it was when it was last read or written.</summary>
internal sealed class EditedFile
{
    private byte[] _bytes;

    private EditedFile(string path, byte[] bytes)
    {
        Path = path;
        _bytes = bytes;
        Text = Decode(bytes).Text;
    }

    public string Path { get; }

    public string Text { get; private set; }

    /// <summary>Whether it has gone since, or cannot be read.</summary>
    public bool IsMissing { get; private set; }

    /// <summary>Reads a file, after creating it if it is missing.</summary>
    /// <exception cref="CommandException">It cannot be read, or could not be written back as it is.</exception>
    public static EditedFile Open(string path)
    {
        try
        {
            if (!System.IO.Path.Exists(path))
            {
                Directory.CreateDirectory(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!);
                File.Open(path, FileMode.CreateNew).Dispose();
            }

            EditedFile file = new(path, ProgramReader.ReadBytes(path));
            file.RequireLossless();
            return file;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(ExitCode.BadInput, $"{path} cannot be edited: {exception.Message}");
        }
    }

    /// <summary>Reads it again.</summary>
    public void Refresh()
    {
        try
        {
            _bytes = ProgramReader.ReadBytes(Path);
            Text = Decode(_bytes).Text;
            IsMissing = false;
        }
        catch (IOException)
        {
            IsMissing = true;
        }
    }

    /// <summary>Writes a text in the file's encoding, or else in UTF-8.</summary>
    /// <returns>Whether the encoding could be kept.</returns>
    /// <exception cref="IOException">It cannot be written, and is as it was.</exception>
    public bool Write(string text)
    {
        if (IsMissing && File.Exists(Path))
        {
            throw new IOException("it cannot be read, so it is not known what would be overwritten.");
        }

        RequireLossless();
        byte[] bytes = Encode(text);
        bool keepsEncoding = Decode(bytes).Text == text;
        bytes = keepsEncoding ? bytes : Encoding.UTF8.GetBytes(text);
        AtomicFile.Write(Path, bytes);
        (_bytes, Text, IsMissing) = (bytes, text, false);
        return keepsEncoding;
    }

    private SourceFile Decode(byte[] bytes) => ProgramText.Read(Path, bytes);

    private byte[] Encode(string text)
    {
        Encoding encoding = Decode(_bytes).Doubt?.Used.Encoding ?? TextDecoder.Read(_bytes).Encoding;
        byte[] mark = _bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.GetPreamble() : [];
        return [.. mark, .. encoding.GetBytes(text)];
    }

    private void RequireLossless()
    {
        if (!Encode(Text).AsSpan().SequenceEqual(_bytes))
        {
            throw new IOException("some of its bytes are not valid in its encoding. Save it as UTF-8 in a text editor.");
        }
    }
}
