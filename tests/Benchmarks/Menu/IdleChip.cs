using System.Device.I2c;

namespace Benchmarks;

/// <summary>A PCF8574 that takes every byte, and on which no key pulls a pin low.</summary>
internal sealed class IdleChip(int address) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings { get; } = new(busId: 1, address);

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => readBuffer.Fill(byte.MaxValue);
}
