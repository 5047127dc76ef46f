using System.Runtime.InteropServices;
using LogoGen.Blocks;

namespace LogoGen;

/// <summary>Knows which messages are active, and which of them each screen shows. A scan draws nothing.</summary>
internal sealed class MessageBoard : ScanStep, IMessageBoard
{
    private const int CharacterSetFlag = 27;
    private const long NotShown = -1;

    private readonly ProgramState _program;
    private readonly MessagePainter _painter;
    private readonly Entry[] _entries;
    private readonly View[] _views = [new(Screen.BaseModule), new(Screen.Tde), new(Screen.WebBaseModule), new(Screen.WebTde)];
    private readonly bool _hasCharacterSetFlag;

    // The active messages, the one that wins first.
    private readonly List<Entry> _active;
    private int _characterSet;
    private bool _changed;

    public MessageBoard(ProgramState program, List<MessageInfo> messages)
    {
        _program = program;
        _painter = new MessagePainter(program);
        _entries = [.. messages.ConvertAll(message => new Entry(message))];
        _active = new List<Entry>(_entries.Length);

        // Unlike the backlight flags, M27 acts only if it is in the circuit.
        _hasCharacterSetFlag = program.Info.SignalList.Exists(signal => signal.Terminal == new Terminal(TerminalKind.M, CharacterSetFlag));
    }

    public bool HasAcknowledgement { get; private set; }

    private long Now => _program.Context.RunningTime;

    private int ChosenCharacterSet => _hasCharacterSetFlag ? (int)(_program.Image.M >> (CharacterSetFlag - 1)) & 1 : 0;

    public bool Scan(int index, bool enabled)
    {
        Entry entry = _entries[index];
        bool active = enabled || (entry.IsActive && entry.Info.NeedsAcknowledgement && !entry.IsAcknowledged);
        if (enabled && !entry.IsEnabled)
        {
            entry.EnabledAt = _program.Context.LocalTime;
        }

        _changed |= active != entry.IsActive;
        (entry.IsEnabled, entry.IsActive, entry.IsAcknowledged) = (enabled, active, false);
        return active;
    }

    public override void AfterScan()
    {
        HasAcknowledgement = false;
        int characterSet = ChosenCharacterSet;
        if (_changed || characterSet != _characterSet)
        {
            (_changed, _characterSet) = (false, characterSet);
            Rearrange();
        }
    }

    public override void Restart()
    {
        foreach (Entry entry in _entries)
        {
            entry.IsEnabled = entry.IsActive = entry.IsAcknowledged = false;
        }

        HasAcknowledgement = false;
        Rearrange();
    }

    public override void Carry(ref StateCarrier carrier)
    {
        carrier.Carry(ref _characterSet);
        HasAcknowledgement = carrier.Carried(HasAcknowledgement);
        foreach (Entry entry in _entries)
        {
            entry.Carry(ref carrier);
        }

        // Always as many places as there are messages, so that the length of the state is fixed.
        CollectionsMarshal.SetCount(_active, carrier.Carried(_active.Count));
        for (int place = 0; place < _entries.Length; place++)
        {
            bool isTaken = place < _active.Count;
            if (Carried(isTaken ? _active[place] : null, ref carrier) is { } entry)
            {
                _active[place] = entry;
            }
        }

        foreach (View view in _views)
        {
            view.Shown = Carried(view.Shown, ref carrier);
            view.Text = view.Shown is null ? null : TextOf(view.Shown, view.Screen);
            view.Since = carrier.Carried(view.Since);
            view.Count = carrier.Carried(view.Count);
        }
    }

    public override void Carry(BlockInfo block, ref StateCarrier carrier)
    {
        if (block.Function != nameof(Message) || EntryOf(block) is not { } entry)
        {
            return;
        }

        entry.Carry(ref carrier);
        entry.Rank = carrier.Carried(_active.IndexOf(entry));
        foreach (View view in _views)
        {
            long since = carrier.Carried(view.Shown == entry ? view.Since : NotShown);
            if (since != NotShown)
            {
                (view.Shown, view.Since) = (entry, since);
            }
        }
    }

    public override void Continue()
    {
        _characterSet = ChosenCharacterSet;
        HasAcknowledgement = Array.Exists(_entries, entry => entry.IsAcknowledged);
        Entry[] active = Array.FindAll(_entries, entry => entry.IsActive);
        Array.Sort(active, (first, second) => first.Rank - second.Rank);
        _active.Clear();
        Array.ForEach(active, Enlist);
        foreach (View view in _views)
        {
            view.Text = view.Shown is null ? null : TextOf(view.Shown, view.Screen);
            view.Shown = view.Text is null ? null : view.Shown;
            Choose(view);
        }
    }

    public bool Acknowledge(Screen screen)
    {
        if (_views[(int)screen].Shown is not { IsEnabled: false } entry)
        {
            return false;
        }

        _program.Blocks.Wake(entry.Info.Block);
        return HasAcknowledgement = entry.IsAcknowledged = true;
    }

    public void Browse(Screen screen, int direction)
    {
        View view = _views[(int)screen];
        if (view.Shown is null)
        {
            return;
        }

        int index = _active.IndexOf(view.Shown);
        do
        {
            index = (index + direction + _active.Count) % _active.Count;
        }
        while (TextOf(_active[index], screen) is null);

        Show(view, _active[index]);
    }

    public void Draw(DisplayFrame frame)
    {
        View view = _views[(int)frame.Screen];
        if (view is { Shown: { } shown, Text: { } text })
        {
            (frame.Message, frame.ActiveMessages, frame.AwaitsAcknowledgement) = (shown.Info.Block, view.Count, !shown.IsEnabled);
            frame.Position = PositionOf(shown, frame.Screen);
            frame.Arrivals = view.Arrivals;
            _painter.Paint(frame, text, shown.Info.IsProtected, shown.EnabledAt, Now - view.Since);
        }
    }

    private int PositionOf(Entry shown, Screen screen)
    {
        int position = 0;
        for (int index = _active.IndexOf(shown) - 1; index >= 0; index--)
        {
            position += TextOf(_active[index], screen) is null ? 0 : 1;
        }

        return position;
    }

    private Entry? Carried(Entry? entry, ref StateCarrier carrier) =>
        carrier.Carried(entry is null ? -1 : Array.IndexOf(_entries, entry)) is >= 0 and int index ? _entries[index] : null;

    private Entry? EntryOf(BlockInfo block) => Array.Find(_entries, entry => entry.Info.Block == block);

    private MessageText? TextOf(Entry entry, Screen screen) => entry.Info.Texts[_characterSet] is { } text && text.IsOn(screen) ? text : null;

    private void Rearrange()
    {
        foreach (Entry entry in _entries)
        {
            entry.IsNew = entry.IsActive && !entry.IsListed;
            if (entry.IsNew)
            {
                Enlist(entry);
            }
            else if (entry.IsListed && !entry.IsActive)
            {
                _active.RemoveAt(_active.IndexOf(entry));
            }

            entry.IsListed = entry.IsActive;
        }

        foreach (View view in _views)
        {
            Choose(view);
        }
    }

    // Behind those of the same priority: a new message takes the screen only if it is higher.
    private void Enlist(Entry entry)
    {
        int index = _active.Count;
        while (index > 0 && _active[index - 1].Info.Priority < entry.Info.Priority)
        {
            index--;
        }

        _active.Insert(index, entry);
    }

    // A message that the operator has browsed to stays until it ends or a higher one comes.
    private void Choose(View view)
    {
        Entry? first = null;
        bool stays = view.Shown is { IsActive: true } shown && TextOf(shown, view.Screen) == view.Text;
        view.Count = 0;
        foreach (Entry entry in _active)
        {
            if (TextOf(entry, view.Screen) is not null)
            {
                view.Count++;
                view.Arrivals += entry.IsNew ? 1 : 0;
                first ??= entry;
                stays = stays && !(entry.IsNew && entry.Info.Priority > view.Shown!.Info.Priority);
            }
        }

        if (!stays)
        {
            Show(view, first);
        }
    }

    private void Show(View view, Entry? entry) => (view.Shown, view.Text, view.Since) = (entry, entry is null ? null : TextOf(entry, view.Screen), Now);

    private sealed class Entry(MessageInfo info)
    {
        public MessageInfo Info { get; } = info;

        public bool IsEnabled { get; set; }

        public bool IsActive { get; set; }

        public bool IsAcknowledged { get; set; }

        public bool IsListed { get; set; }

        public bool IsNew { get; set; }

        /// <summary>Its place among the active messages of the program that it was taken over from.</summary>
        public int Rank { get; set; }

        public DateTime? EnabledAt { get; set; }

        public void Carry(ref StateCarrier carrier)
        {
            (IsEnabled, IsActive, IsAcknowledged, EnabledAt) = carrier.Carried(new State(IsEnabled, IsActive, IsAcknowledged, EnabledAt));
            IsListed = IsActive;
        }

        private readonly record struct State(bool IsEnabled, bool IsActive, bool IsAcknowledged, DateTime? EnabledAt);
    }

    private sealed class View(Screen screen)
    {
        public Screen Screen { get; } = screen;

        public Entry? Shown { get; set; }

        public MessageText? Text { get; set; }

        /// <summary>When the text came into view, which starts its ticker.</summary>
        public long Since { get; set; }

        public int Count { get; set; }

        public int Arrivals { get; set; }
    }
}
