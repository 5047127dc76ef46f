using LogoGen.Menu.Display;

namespace LogoGen.Gpio;

/// <summary>Keeps a display's thread supplied with the menu's screen. That thread never waits for the menu, or the display would count as failed.</summary>
internal sealed class MenuFeed(IMenuSession session, MenuKeypad keypad, TimeProvider time)
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(250);

    private Task<MenuScreen> _next = session.ShowAsync();
    private long _askedAt;
    private volatile MenuScreen? _screen;

    /// <summary>The latest screen; null while the menu has none. Any thread may read it.</summary>
    public MenuScreen? Screen => _screen;

    /// <summary>Takes the screen that has come, and passes on the keys that wait.</summary>
    /// <returns>What went wrong in the menu, other than that the controller does not answer.</returns>
    public Exception? Update()
    {
        if (!_next.IsCompleted)
        {
            return null;
        }

        Exception? failure = _next.Exception?.InnerException;
        _screen = _next.IsCompletedSuccessfully ? _next.Result : null;
        Task<MenuScreen> last = _next;
        while (keypad.TryTake(out MenuKey key))
        {
            _next = session.PressAsync(key);
        }

        if (_next == last && (_screen is null || time.GetElapsedTime(_askedAt) >= Refresh))
        {
            _next = session.ShowAsync();
            _askedAt = time.GetTimestamp();
        }

        return failure is ControllerException ? null : failure;
    }
}
