using System.Numerics;

namespace LogoGen.Cli.Drawing.Png;

/// <summary>Lines and curves, as runs of straight pieces.</summary>
internal sealed class Outline
{
    private const int PiecesInCurve = 8;
    private const int PiecesInCircle = 32;

    public List<List<Vector2>> Runs { get; } = [];

    public Vector2 End => Runs.Count == 0 ? Vector2.Zero : Runs[^1][^1];

    public void MoveTo(Vector2 point) => Runs.Add([point]);

    public void LineTo(Vector2 point) => Runs[^1].Add(point);

    public void Close() => LineTo(Runs[^1][0]);

    /// <summary>Adds a Bézier curve of any degree: its control points, then its end.</summary>
    public void CurveTo(params Vector2[] points)
    {
        Vector2 start = End;
        for (int piece = 1; piece <= PiecesInCurve; piece++)
        {
            Vector2[] between = [start, .. points];
            while (between.Length > 1)
            {
                between = [.. between.Zip(between.Skip(1), (from, to) => Vector2.Lerp(from, to, (float)piece / PiecesInCurve))];
            }

            LineTo(between[0]);
        }
    }

    /// <summary>Adds half a circle, which is the only arc that a drawing has.</summary>
    public void HalfCircleTo(Vector2 end, bool isClockwise)
    {
        Vector2 start = End;
        for (int piece = 1; piece <= PiecesInCircle / 2; piece++)
        {
            float angle = (isClockwise ? 1 : -1) * MathF.Tau * piece / PiecesInCircle;
            LineTo(Vector2.Transform(start, Matrix3x2.CreateRotation(angle, (start + end) / 2)));
        }
    }

    /// <summary>The quadrilaterals that a pen covers.</summary>
    /// <param name="width">The pen's width.</param>
    /// <param name="dashes">The lengths of a dash and of a gap; empty for a full line.</param>
    public IEnumerable<List<Vector2>> Stroke(float width, float[] dashes)
    {
        foreach ((Vector2 from, Vector2 to) in Runs.SelectMany(run => run.Zip(run.Skip(1))).Where(piece => piece.First != piece.Second))
        {
            float length = Vector2.Distance(from, to);
            Vector2 along = (to - from) / length;
            Vector2 across = new Vector2(-along.Y, along.X) * width / 2;

            // A full line runs on into its corners.
            (float overshoot, float dash, float gap) = dashes is [var on, var off] ? (0, on, off) : (width / 2, length, length);
            for (float position = 0; position < length; position += dash + gap)
            {
                Vector2 start = from + (along * (position - overshoot));
                Vector2 end = from + (along * (Math.Min(position + dash, length) + overshoot));
                yield return [start + across, end + across, end - across, start - across];
            }
        }
    }
}
