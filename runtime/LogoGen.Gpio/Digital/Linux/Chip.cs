using Microsoft.Win32.SafeHandles;

namespace LogoGen.Gpio;

/// <summary>What the kernel says about a GPIO chip.</summary>
internal sealed record Chip(string Path, string Label, ChipLine[] Lines)
{
    public static Chip Inspect(string path)
    {
        using SafeFileHandle file = Open(path);
        Uapi.ChipInfo chip = default;
        if (Uapi.Control(file, Uapi.GetChipInfo, ref chip) is not 0 and int error)
        {
            throw Uapi.Failure($"inspect {path}", error);
        }

        return new(path, Uapi.TextOf(chip.Label), [.. Enumerable.Range(0, (int)chip.Lines).Select(InspectLine)]);

        ChipLine InspectLine(int offset)
        {
            Uapi.LineInfo line = new() { Offset = (uint)offset };
            return Uapi.Control(file, Uapi.GetLineInfo, ref line) is not 0 and int error
                ? throw Uapi.Failure($"inspect the lines of {path}, which takes Linux 5.10 or later", error)
                : new(Uapi.TextOf(line.Name), line.Flags.HasFlag(Uapi.LineFlags.Used) ? Uapi.TextOf(line.Consumer) : null);
        }
    }

    public static SafeFileHandle Open(string path) => File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);

    public override string ToString() => $"'{Label}' ({Path}, {Lines.Length} lines)";
}

/// <summary>A line of a chip. It has a consumer, perhaps with an empty name, while it is in use.</summary>
internal sealed record ChipLine(string Name, string? Consumer);

/// <summary>Where a line is.</summary>
internal readonly record struct ChipPlace(Chip Chip, int Offset);
