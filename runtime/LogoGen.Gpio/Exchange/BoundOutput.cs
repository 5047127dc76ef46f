namespace LogoGen.Gpio;

/// <summary>An output on a device.</summary>
/// <param name="Pin">What the device calls the pin or the channel.</param>
/// <param name="Terminal">A Q or an AQ.</param>
/// <param name="Owner">What messages call the terminal.</param>
/// <param name="Scale">The device's values for the terminal's.</param>
/// <param name="Delivered">The device's value that was last sent.</param>
internal sealed record BoundOutput(string Pin, Terminal Terminal, string Owner, Scale Scale, double Delivered)
{
    /// <summary>The terminal's value that gives the pin a value of the device.</summary>
    public int ValueFor(double deviceValue) => Terminal.IsAnalog ? Scale.ToTerminal(deviceValue) : Math.Sign(Scale.ToTerminal(deviceValue));
}

/// <summary>An input on a device that is debounced.</summary>
/// <param name="Pin">The pin, and the level that means on.</param>
/// <param name="Debouncer">Its filter.</param>
internal sealed record DebouncedInput(string Pin, Debouncer Debouncer);
