namespace LogoGen.Gpio;

/// <summary>The six keys beside a display, of which any may be bound.</summary>
internal sealed class KeySet(TimeProvider time)
{
    private readonly Key[] _keys = [new(time), new(time), new(time), new(time), new(time), new(time)];

    public bool AreAllBound => Array.TrueForAll(_keys, key => key.IsBound);

    public Key this[DisplayKey key] => _keys[(int)key];

    /// <returns>Whether any key fires.</returns>
    public bool Update()
    {
        bool fires = false;
        foreach (Key key in _keys)
        {
            key.Update();
            fires |= key.Fires;
        }

        return fires;
    }
}
