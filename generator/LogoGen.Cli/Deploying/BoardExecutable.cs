using System.Buffers.Binary;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

/// <summary>An executable for Linux that can install itself.</summary>
/// <param name="Bytes">The file.</param>
/// <param name="Machine">What it runs on; null for a kind that is not known.</param>
internal sealed record BoardExecutable(byte[] Bytes, MachineKind? Machine)
{
    private const int MachineOffset = 18;
    private const int MostMegabytes = 500;

    private static ReadOnlySpan<byte> ElfMark => "\u007FELF"u8;

    /// <summary>Whether a file is any executable for Linux.</summary>
    public static bool IsOne(string path)
    {
        // A pipe has no length, and must not lose its first bytes here.
        if (!File.Exists(path) || new FileInfo(path).Length < ElfMark.Length)
        {
            return false;
        }

        using FileStream file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[ElfMark.Length];
        return file.CanSeek && file.Read(start) == start.Length && start.SequenceEqual(ElfMark);
    }

    /// <param name="path">The file.</param>
    /// <param name="name">What the user calls it.</param>
    /// <exception cref="CommandException">It cannot install itself. It might take the flag for an order to run, as root.</exception>
    public static BoardExecutable Read(string path, string name)
    {
        if (new FileInfo(path).Length > MostMegabytes * 1_000_000L)
        {
            throw new CommandException(ExitCode.BadInput, $"{name} has more than {MostMegabytes} MB, which no board's executable has.");
        }

        byte[] bytes = File.ReadAllBytes(path);
        if (bytes.AsSpan().IndexOf(Release.Signature) < 0)
        {
            throw new CommandException(
                ExitCode.BadInput,
                $"{name} cannot install itself. That takes an application of one file, built with this version of LogoGen, "
                + "that has a board file and runs it: 'return new PumpBoard().Run(args);'.");
        }

        return new BoardExecutable(bytes, MachineKind.OfElf(BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(MachineOffset))));
    }
}
