using System.Text;
using LogoGen.Web.Live;

namespace LogoGen.Web;

/// <summary>The drawings that were made when the program was built. They stay in the executable until a browser asks for one.</summary>
internal sealed class BuiltInDrawings(IProgramDiagram program) : IDrawings
{
    public string First => program.FirstView;

    public byte[]? Find(string name)
    {
        if (name == "blocks")
        {
            return Decode(program.PackedSvg);
        }

        byte[] start = Encoding.UTF8.GetBytes(name + " ");
        ReadOnlySpan<byte> views = program.PackedViews;
        foreach (Range line in views.Split((byte)'\n'))
        {
            if (views[line].StartsWith(start))
            {
                return Decode(views[line][start.Length..]);
            }
        }

        return null;
    }

    private static byte[] Decode(ReadOnlySpan<byte> base64) => Convert.FromBase64String(Encoding.ASCII.GetString(base64));
}
