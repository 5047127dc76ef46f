using System.Text;
using LogoGen.Compiler.Text;

namespace LogoGen.Cli.Editing;

/// <summary>A text file that can be written again in the encoding that it came in.</summary>
internal sealed class TextFile(string path, byte[] bytes)
{
    private const byte NoBreakSpace = 0xA0;

    private readonly DecodedText _decoded = TextDecoder.Read(bytes);

    public string Text => _decoded.Text;

    public void Replace(string text) => AtomicFile.Write(path, Encode(text));

    // An encoding that is not known here may have 0xA0 as half of a character, where Windows has a blank that formatting drops.
    private static IEnumerable<byte> NonAscii(byte[] content) =>
        content.Where((value, i) => value >= 0x80 && (value != NoBreakSpace || (i > 0 && content[i - 1] is >= 0x80 and not NoBreakSpace)));

    private byte[] Encode(string text)
    {
        Encoding encoding = _decoded.Encoding;
        byte[] mark = bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.GetPreamble() : [];
        if (!bytes.AsSpan(mark.Length).SequenceEqual(encoding.GetBytes(Text)))
        {
            throw new IOException("some of its bytes are not valid in its encoding. Save it as UTF-8.");
        }

        byte[] content = [.. mark, .. encoding.GetBytes(text)];
        if (encoding.IsSingleByte && !NonAscii(content).SequenceEqual(NonAscii(bytes)))
        {
            throw new IOException("its encoding is not certain, and formatting might damage a character. Save it as UTF-8.");
        }

        return content;
    }
}
