using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace LogoGen.Cli.Drawing.Png;

/// <summary>Reads the commands of an SVG path that drawings use.</summary>
internal sealed partial class PathData
{
    private readonly Outline _outline = new();
    private Vector2 _lastControl;

    [GeneratedRegex("([A-Za-z])([^A-Za-z]*)")]
    private static partial Regex Command { get; }

    [GeneratedRegex(@"-?\d*\.?\d+")]
    private static partial Regex Number { get; }

    public static float[] Numbers(string text) => [.. Number.Matches(text).Select(number => float.Parse(number.Value, CultureInfo.InvariantCulture))];

    public static Outline Read(string data)
    {
        PathData path = new();
        foreach (Match command in Command.Matches(data))
        {
            path.Add(command.Groups[1].Value[0], Numbers(command.Groups[2].Value));
        }

        return path._outline;
    }

    private void Add(char command, float[] numbers)
    {
        Vector2 origin = char.IsLower(command) ? _outline.End : Vector2.Zero;
        Vector2 PointAt(int index) => origin + new Vector2(numbers[index], numbers[index + 1]);
        switch (char.ToUpperInvariant(command))
        {
            case 'M':
                _outline.MoveTo(PointAt(0));
                break;
            case 'L':
                _outline.LineTo(PointAt(0));
                break;
            case 'H':
                _outline.LineTo(_outline.End with { X = origin.X + numbers[0] });
                break;
            case 'V':
                _outline.LineTo(_outline.End with { Y = origin.Y + numbers[0] });
                break;
            case 'Q':
                _lastControl = PointAt(0);
                _outline.CurveTo(_lastControl, PointAt(2));
                break;
            case 'T':
                _lastControl = (2 * _outline.End) - _lastControl;
                _outline.CurveTo(_lastControl, PointAt(0));
                break;
            case 'A':
                _outline.HalfCircleTo(PointAt(5), isClockwise: numbers[4] == 1);
                break;
            case 'Z':
                _outline.Close();
                break;
            default:
                throw new NotSupportedException($"A drawing has no path command {command}.");
        }
    }
}
