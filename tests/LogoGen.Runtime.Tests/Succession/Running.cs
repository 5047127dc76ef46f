namespace LogoGen.Runtime.Tests.Succession;

/// <summary>A program that can be replaced between two scans, by the steps of a hand-over but without a second process.</summary>
internal sealed class Running
{
    private static readonly List<Terminal> Inputs =
        [.. new[] { TerminalKind.I, TerminalKind.AI }.SelectMany(kind => Enumerable.Range(1, Terminal.MaxNumber).Select(number => new Terminal(kind, number)))];

    private readonly ProgramOutline _outline;
    private readonly RetainedValues _values;

    public Running(string text, bool optimize = false)
    {
        Program = Logo.Load(text, optimize);
        _outline = ProgramOutline.Of(Program);
        _values = new RetainedValues(Program);
    }

    public LogoProgram Program { get; }

    public Running SwapTo(string text, bool optimize = false)
    {
        Running next = new(text, optimize);
        ProgramOutline outline = ProgramOutline.Read(new BinaryReader(Sent(stream => _outline.Write(new BinaryWriter(stream)))));
        StateRestorer restorer = new(next.Program, next._values, new ControllerLog(writer: null));
        restorer.Restore(KeptState.Unpack(_values.Copy(ControllerMode.Run)));
        List<BlockPair> pairs = BlockPairs.Find(outline, next._outline, ProgramOutline.BlocksOf(next.Program.Info), restorer.Outcome);
        Heir heir = new(next.Program, next._outline, outline, pairs, new TerminalMoves(outline, Inputs).To(new TerminalMoves(next._outline, Inputs)));

        LiveState taken = new(_outline, Program.RetainedLength), received = new(outline, Program.RetainedLength);
        taken.Take(Program, ProgramOutline.BlocksOf(Program.Info));
        received.Read(Sent(taken.Write));
        heir.Inherit(received);

        // A controller gives each scan the time, and a test need not.
        next.Program.Context.SetClock(Program.Context.LocalTime, Program.Context.UtcOffset);
        return next;
    }

    private static MemoryStream Sent(Action<Stream> write)
    {
        MemoryStream stream = new();
        write(stream);
        stream.Position = 0;
        return stream;
    }
}
