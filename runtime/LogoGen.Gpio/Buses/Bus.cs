using System.Device.I2c;
using System.Device.Spi;

namespace LogoGen.Gpio;

/// <summary>Makes connections to chips on I2C and SPI.</summary>
internal static class Bus
{
    public static Connection<I2cDevice> I2c(int bus, int address)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bus);
        ArgumentOutOfRangeException.ThrowIfLessThan(address, 0x08);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(address, 0x77);
        I2cConnectionSettings settings = new(bus, address);
        return new(PlaceOf(settings), isOwned: true, () =>
        {
            DeviceFile.Require($"/dev/i2c-{bus}", "I2C");
            return I2cDevice.Create(settings);
        })
        { DeviceClass = DeviceClass.I2c };
    }

    public static Connection<I2cDevice> Lent(I2cDevice device)
    {
        ArgumentNullException.ThrowIfNull(device);
        return new(PlaceOf(device.ConnectionSettings), isOwned: false, () => device);
    }

    public static Connection<SpiDevice> Spi(int bus, int chipSelect, int hertz)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bus);
        ArgumentOutOfRangeException.ThrowIfNegative(chipSelect);
        SpiConnectionSettings settings = new(bus, chipSelect) { ClockFrequency = hertz };
        return new(PlaceOf(settings), isOwned: true, () =>
        {
            DeviceFile.Require($"/dev/spidev{bus}.{chipSelect}", "SPI");
            return SpiDevice.Create(settings);
        })
        { DeviceClass = DeviceClass.Spi };
    }

    public static Connection<SpiDevice> Lent(SpiDevice device)
    {
        ArgumentNullException.ThrowIfNull(device);
        return new(PlaceOf(device.ConnectionSettings), isOwned: false, () => device);
    }

    private static string PlaceOf(I2cConnectionSettings settings) => $"at 0x{settings.DeviceAddress:X2} on I2C bus {settings.BusId}";

    private static string PlaceOf(SpiConnectionSettings settings) => $"at chip select {settings.ChipSelectLine} on SPI bus {settings.BusId}";
}
