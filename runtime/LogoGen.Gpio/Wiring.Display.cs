namespace LogoGen.Gpio;

public sealed partial class Wiring
{
    private static readonly TimeSpan KeyDebounce = TimeSpan.FromMilliseconds(20);

    /// <summary>Shows the program's message texts on a display. With two rows and all six keys, it also shows the controller's menu, if that has one.</summary>
    /// <returns>This wiring.</returns>
    public Wiring Display(CharacterDisplay display)
    {
        LinkOf(display);
        return this;
    }

    /// <summary>Binds a key of a display, and debounces it. The cursor and function keys of a program are bound with <see cref="Input"/>.</summary>
    /// <param name="display">The display.</param>
    /// <param name="key">What the key does.</param>
    /// <param name="pin">The pin.</param>
    /// <param name="pull">The resistor inside the chip.</param>
    /// <param name="activeLow">Whether a low level means pressed, as with a contact to ground.</param>
    /// <returns>This wiring.</returns>
    public Wiring Key(CharacterDisplay display, DisplayKey key, DigitalPin pin, Pull pull = Pull.Default, bool activeLow = false)
    {
        ArgumentNullException.ThrowIfNull(pin);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)key, (uint)DisplayKey.Right, nameof(key));
        Key state = LinkOf(display).Keys[key];
        Line line = new(pin, $"The {key} key") { Pull = pull, ActiveLow = activeLow };
        if (state.IsBound)
        {
            Plan.Report(display, $"{line.Owner} of {display} is bound twice. Remove one of the two.");
        }

        state.IsBound = true;
        Take(line)?.AddKey(line, down => state.IsDown = down, new Debouncer(KeyDebounce, Time));
        return this;
    }

    private DisplayLink LinkOf(CharacterDisplay display)
    {
        ArgumentNullException.ThrowIfNull(display);
        return Plan.LinkOf(display, () =>
        {
            // A value that is cut off would read as another.
            DisplayLink link = new(display, new KeySet(Time), _program, Time);
            if (display.Size.Width < link.ColumnsNeeded)
            {
                Plan.Report(display, $"{Faults.Sentence(display)} has {display.Size.Width} columns, and its messages have {link.ColumnsNeeded}. "
                    + "Use a wider display, or another Screen.");
            }

            return link;
        });
    }
}
