using System.Drawing;
using System.Numerics;

namespace LogoGen.Cli.Drawing.Png;

/// <summary>A white image on which polygons are filled, with smooth edges.</summary>
internal sealed class Raster
{
    public const int Channels = 3;

    private const int SamplesInRow = 5;

    private readonly float[] _coverage;
    private readonly List<Crossing> _crossings = [];

    public Raster(int width, int height)
    {
        (Width, Height) = (width, height);
        _coverage = new float[width];
        Pixels = new byte[width * height * Channels];
        Array.Fill(Pixels, byte.MaxValue);
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Red, green and blue, row by row.</summary>
    public byte[] Pixels { get; }

    /// <summary>Fills what the outlines wind around, so one that runs the other way cuts a hole.</summary>
    public void Fill(List<Vector2[]> outlines, Color colour)
    {
        List<Vector2> points = [.. outlines.SelectMany(outline => outline)];
        if (points.Count == 0)
        {
            return;
        }

        Vector2 least = Vector2.Max(points.Aggregate(Vector2.Min), Vector2.Zero);
        Vector2 most = Vector2.Min(points.Aggregate(Vector2.Max), new Vector2(Width - 1, Height - 1));
        for (int row = (int)least.Y; row <= most.Y; row++)
        {
            for (int sample = 0; sample < SamplesInRow; sample++)
            {
                Cover(outlines, row + ((sample + 0.5f) / SamplesInRow));
            }

            for (int column = (int)least.X; column <= most.X; column++)
            {
                Blend(((row * Width) + column) * Channels, colour, Math.Min(1, _coverage[column]));
                _coverage[column] = 0;
            }
        }
    }

    private void Cover(List<Vector2[]> outlines, float y)
    {
        _crossings.Clear();
        foreach (Vector2[] outline in outlines)
        {
            for (int i = 0; i < outline.Length; i++)
            {
                (Vector2 from, Vector2 to) = (outline[i], outline[(i + 1) % outline.Length]);
                if ((from.Y <= y) != (to.Y <= y))
                {
                    _crossings.Add(new Crossing(float.Lerp(from.X, to.X, (y - from.Y) / (to.Y - from.Y)), Math.Sign(to.Y - from.Y)));
                }
            }
        }

        _crossings.Sort((one, other) => one.X.CompareTo(other.X));
        for (int i = 0, winding = 0; i + 1 < _crossings.Count; i++)
        {
            winding += _crossings[i].Direction;
            if (winding != 0)
            {
                Cover(Math.Max(_crossings[i].X, 0), Math.Min(_crossings[i + 1].X, Width));
            }
        }
    }

    private void Cover(float left, float right)
    {
        for (int column = (int)left; column < right; column++)
        {
            _coverage[column] += (Math.Min(right, column + 1) - Math.Max(left, column)) / SamplesInRow;
        }
    }

    private void Blend(int pixel, Color colour, float share)
    {
        Pixels[pixel] = Mix(Pixels[pixel], colour.R);
        Pixels[pixel + 1] = Mix(Pixels[pixel + 1], colour.G);
        Pixels[pixel + 2] = Mix(Pixels[pixel + 2], colour.B);

        byte Mix(byte old, byte wanted) => (byte)(float.Lerp(old, wanted, share) + 0.5f);
    }

    private readonly record struct Crossing(float X, int Direction);
}
