namespace LogoGen.Gpio;

/// <summary>How a device is to set up one pin, and for whom.</summary>
internal sealed record Line(DigitalPin Pin, string Owner)
{
    public bool IsOutput { get; init; }

    public Pull Pull { get; init; }

    public bool ActiveLow { get; init; }

    /// <summary>Whether the edges from off to on are counted; with <see cref="ActiveLow"/> they are the falling ones.</summary>
    public bool CountsEdges { get; init; }

    /// <summary>The pin and the level that means on: "GPIO5 low".</summary>
    public string Contact => $"{Pin.Label} {(ActiveLow ? "low" : "high")}";
}
