using System.Collections.Concurrent;
using LogoGen.Menu.Display;

namespace LogoGen.Gpio;

/// <summary>Turns the six keys into presses for the menu, and ESC with an arrow into the program's cursor key. It runs on the scan thread.</summary>
/// <param name="keys">The keys.</param>
/// <param name="hasPin">Tells whether a cursor key is bound to a pin of its own, and so is left alone.</param>
internal sealed class MenuKeypad(KeySet keys, Predicate<Terminal> hasPin)
{
    // Fewer than a segment of the queue holds, so that it never allocates another.
    private const int MostWaiting = 8;

    // A key that is down for longer is stuck, and would keep the menu open and its rights alive for ever.
    private static readonly TimeSpan LongestRepeat = TimeSpan.FromSeconds(10);

    private readonly ConcurrentQueue<MenuKey> _presses = [];
    private readonly Arrow[] _arrows =
    [
        new(keys[DisplayKey.Up], MenuKey.Up, CursorKey(1, hasPin)),
        new(keys[DisplayKey.Down], MenuKey.Down, CursorKey(2, hasPin)),
        new(keys[DisplayKey.Left], MenuKey.Left, CursorKey(3, hasPin)),
        new(keys[DisplayKey.Right], MenuKey.Right, CursorKey(4, hasPin)),
    ];

    private bool _isEscapeHeld;

    // ESC counts when it is released, unless it has been held for long or together with an arrow.
    private bool _isEscapeAlone;

    /// <param name="image">Takes the cursor keys.</param>
    /// <param name="screen">What the display shows; null if it shows no menu, and so no key counts.</param>
    public void Update(ProcessImage image, MenuScreen? screen)
    {
        keys.Update();
        Send(ReadEscape(), screen);
        Send(keys[DisplayKey.Ok].IsPressed ? MenuKey.Ok : null, screen);
        foreach (Arrow arrow in _arrows)
        {
            bool joinsEscape = _isEscapeHeld && arrow.Key.IsPressed;
            if (joinsEscape)
            {
                _isEscapeAlone = false;
                arrow.Key.Forget();
            }

            Send(Fires(arrow.Key, screen) && !_isEscapeHeld ? arrow.Press : null, screen);
            arrow.Hold(joinsEscape ? screen is { TakesCursorKeys: true } : arrow.IsHeld && arrow.Key.IsDown && _isEscapeHeld, image);
        }
    }

    /// <summary>For any thread.</summary>
    public bool TryTake(out MenuKey key) => _presses.TryDequeue(out key);

    private static Terminal? CursorKey(int number, Predicate<Terminal> hasPin)
    {
        Terminal key = new(TerminalKind.C, number);
        return hasPin(key) ? null : key;
    }

    // A message is left only by a press of its own.
    private static bool Fires(Key arrow, MenuScreen? screen) => arrow.IsPressed || (arrow.Fires && screen?.Message is null && arrow.HeldFor < LongestRepeat);

    private MenuKey? ReadEscape()
    {
        Key escape = keys[DisplayKey.Escape];
        _isEscapeAlone |= escape.IsPressed;
        _isEscapeHeld = escape.IsPressed || (_isEscapeHeld && escape.IsDown);
        if (!_isEscapeAlone || (escape.IsDown && escape.HeldFor < MenuKeys.LongPress))
        {
            return null;
        }

        _isEscapeAlone = false;
        return escape.IsDown ? MenuKey.LongEscape : MenuKey.Escape;
    }

    private void Send(MenuKey? key, MenuScreen? screen)
    {
        if (key is { } pressed && screen is not null && _presses.Count < MostWaiting)
        {
            _presses.Enqueue(pressed);
        }
    }

    private sealed class Arrow(Key key, MenuKey press, Terminal? cursorKey)
    {
        // Null at first, so that a key which the process before left high is let go.
        private bool? _isHeld;

        public Key Key => key;

        public MenuKey Press => press;

        public bool IsHeld => _isHeld == true;

        // Only a change is written, since the panel works the same keys.
        public void Hold(bool isHeld, ProcessImage image)
        {
            if (isHeld != _isHeld && cursorKey is { } terminal)
            {
                image[terminal] = isHeld ? 1 : 0;
            }

            _isHeld = isHeld;
        }
    }
}
