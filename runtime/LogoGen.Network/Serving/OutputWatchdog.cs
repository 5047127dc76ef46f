using LogoGen.CodeGeneration;

namespace LogoGen.Network;

/// <summary>Sets each output that a client has written back to 0, once no client has written it for a time.</summary>
internal sealed class OutputWatchdog(Controller controller, string source, TimeSpan timeout)
{
    private const long Never = 0;

    private readonly ControllerMemory _memory = new(controller);
    private readonly (MemoryArea Area, long[] Deadlines)[] _outputs =
        [(MemoryArea.Q, new long[Terminal.MaxNumber]), (MemoryArea.AQ, new long[Terminal.MaxNumber])];

    public void Feed(MemoryWrite write)
    {
        long deadline = Environment.TickCount64 + (long)timeout.TotalMilliseconds;
        foreach ((MemoryArea area, long[] deadlines) in _outputs)
        {
            for (int index = 0; index < deadlines.Length; index++)
            {
                deadlines[index] = ((write.WrittenIn(area) >> index) & 1) == 0 ? deadlines[index] : deadline;
            }
        }
    }

    public void Check()
    {
        if (_memory.IsWriting)
        {
            return;
        }

        long now = Environment.TickCount64;
        MemoryWrite? write = null;
        foreach ((MemoryArea area, long[] deadlines) in _outputs)
        {
            for (int index = 0; index < deadlines.Length; index++)
            {
                if (deadlines[index] != Never && now >= deadlines[index])
                {
                    write ??= _memory.BeginWrite();
                    write.Add(new MemoryRange(area, index * area.Width(), area.Width()), [0, 0], 0);
                }
            }
        }

        if (write is not null && _memory.Submit())
        {
            Forget(now);
            controller.Log.Write(
                EventSeverity.Warning, source, $"Outputs that no client has written for {(long)timeout.TotalMilliseconds} ms are set to 0.");
        }
    }

    /// <summary>Notes the deadlines, which are on a clock that all processes share.</summary>
    public void Note(Baton baton, string server) => ForEachDeadline(server, (name, deadline) =>
    {
        baton.Note(name, deadline);
        return deadline;
    });

    /// <summary>Takes up those of the process before, so that a master that is lost during a swap is noticed.</summary>
    public void Recall(Baton baton, string server) => ForEachDeadline(server, (name, _) => baton.Recall<long>(name) ?? Never);

    private void ForEachDeadline(string server, Func<string, long, long> update)
    {
        foreach ((MemoryArea area, long[] deadlines) in _outputs)
        {
            for (int index = 0; index < deadlines.Length; index++)
            {
                deadlines[index] = update($"deadline {(int)area} {index} of {server}", deadlines[index]);
            }
        }
    }

    private void Forget(long now)
    {
        foreach ((_, long[] deadlines) in _outputs)
        {
            for (int index = 0; index < deadlines.Length; index++)
            {
                deadlines[index] = now >= deadlines[index] ? Never : deadlines[index];
            }
        }
    }
}
