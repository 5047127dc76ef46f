namespace LogoGen.Gpio;

/// <summary>The GPIO lines of a Linux board, through the kernel's character device.</summary>
/// <remarks>
/// The scan thread reads all inputs of a chip in one system call and writes all its outputs in another, and allocates nothing.
/// It takes Linux 5.10 or later, and no library.
/// </remarks>
public sealed class LinuxGpio : DigitalDevice
{
    private readonly string? _label;

    /// <summary>The lines of all chips, by the names that <c>gpioinfo</c> shows. Numbers work if the board has just one chip.</summary>
    public LinuxGpio()
        : base("the board", TimeSpan.Zero)
    {
    }

    /// <summary>The lines of one chip, by name or number.</summary>
    /// <param name="label">The label that <c>gpiodetect</c> shows in brackets, such as <c>pinctrl-rp1</c>, or the path in <c>/dev</c>.</param>
    public LinuxGpio(string label)
        : base($"the chip '{label}'", TimeSpan.Zero)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(label);
        _label = label;
    }

    /// <summary>Whether this machine has a GPIO chip at all. Some PCs have one too.</summary>
    public static bool IsPresent => ChipDirectory.Paths.Any();

    internal override bool AnswersAtOnce => true;

    internal override DeviceClass? DeviceClass => LogoGen.DeviceClass.Gpio;

    internal override bool IsSharedInSwap => true;

    internal override string? SwapObstacle(IReadOnlyList<Line> lines, IReadOnlyList<string> heldFiles)
    {
        if (Interval > TimeSpan.Zero)
        {
            return $"The GPIO lines of {this} are polled, and only those that the scan reads itself can be passed on.";
        }

        List<LineSet> held = LineSet.Among(heldFiles);
        ChipDirectory chips = held.Count == 0 ? new([]) : ChipDirectory.Inspect();
        string[] changed = [.. lines.Where(line => chips.Matches(_label, line.Pin).Exists(place => IsHeldOtherwise(line, place))).Select(line => line.Owner)];
        return changed.Length == 0 ? null : $"The direction, the pull or the counting of a line in use changes, for {string.Join(", ", changed)}.";

        bool IsHeldOtherwise(Line line, ChipPlace place) => held.Exists(set => set.Find(place) is { } setup && setup != LineSetup.Of(line, place.Offset));
    }

    internal override IPort Claim(IReadOnlyList<Line> lines, ulong levels)
    {
        List<LineSet> inherited = LineSet.Among(Files.Pooled);
        ChipPlace[] places = ChipDirectory.Inspect().Locate(_label, lines, inherited);
        List<int> left = [.. Enumerable.Range(0, lines.Count)];
        Port port = new(lines.Count);
        try
        {
            foreach (LineSet set in inherited)
            {
                int[] bits = [.. set.Lines.Select(setup => Array.FindIndex(places, place => set.Find(place) == setup))];
                if (left.RemoveAll(bits.Contains) > 0)
                {
                    port.Add(HeldLines.Inherit(set, bits, Files), bits);
                }
            }

            // A line that counts is held alone, so that a flood of edges on one cannot push out the events of another.
            foreach (int[] bits in left.GroupBy(bit => (places[bit].Chip.Path, lines[bit].CountsEdges ? bit : -1)).Select(group => group.ToArray()))
            {
                Chip chip = places[bits[0]].Chip;
                LineSet set = new(chip.Path, [.. bits.Select(bit => LineSetup.Of(lines[bit], places[bit].Offset))]);
                string purpose = $"the lines for {string.Join(", ", bits.Select(bit => lines[bit].Owner))} on {chip}";
                port.Add(HeldLines.Claim(set, bits, levels, Files, purpose), bits);
            }

            return port;
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }

    private sealed class Port(int lines) : IPort
    {
        private readonly List<HeldLines> _held = [];
        private readonly HeldLines[] _holderOf = new HeldLines[lines];

        public void Add(HeldLines held, IEnumerable<int> bits)
        {
            _held.Add(held);
            foreach (int bit in bits.Where(bit => bit != HeldLines.Spare))
            {
                _holderOf[bit] = held;
            }
        }

        public ulong Read()
        {
            ulong levels = 0;
            foreach (HeldLines held in _held)
            {
                levels |= held.Read();
            }

            return levels;
        }

        public void Write(ulong levels)
        {
            // A chip that has gone must not keep the others from their safe levels.
            IOException? failure = null;
            foreach (HeldLines held in _held)
            {
                try
                {
                    held.Write(levels);
                }
                catch (IOException exception)
                {
                    failure = exception;
                }
            }

            if (failure is not null)
            {
                throw failure;
            }
        }

        public uint CountEdges(int line) => _holderOf[line].CountEdges();

        public void Note(Baton baton) => _held.ForEach(held => held.Note(baton));

        public void Recall(Baton baton) => _held.ForEach(held => held.Recall(baton));

        public void Dispose() => _held.ForEach(held => held.Dispose());
    }
}
