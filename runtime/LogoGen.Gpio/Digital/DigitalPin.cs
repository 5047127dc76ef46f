namespace LogoGen.Gpio;

/// <summary>One pin of a <see cref="DigitalDevice"/>, as its indexers give it, or a digital channel of an <see cref="IOModule"/>.</summary>
public sealed class DigitalPin
{
    internal DigitalPin(DigitalDevice device, int? number, string? name) => (Device, Number, Name) = (device, number, name);

    internal DigitalPin(IOModule module, ModuleChannel channel) => (Device, ModuleChannel, Name) = (module, channel, channel.Name);

    internal IODevice Device { get; }

    internal ModuleChannel? ModuleChannel { get; }

    /// <summary>The number, unless the device has yet to look the name up.</summary>
    internal int? Number { get; }

    internal string? Name { get; }

    /// <summary>The pin without its device.</summary>
    internal string Label => Name ?? $"pin {Number}";

    /// <summary>The pin and its device.</summary>
    public override string ToString() => $"{Label} of {Device}";
}
