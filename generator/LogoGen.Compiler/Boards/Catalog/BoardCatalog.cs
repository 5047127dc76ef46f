namespace LogoGen.Compiler.Boards.Catalog;

/// <summary>Everything that a board file can name.</summary>
internal static class BoardCatalog
{
    public static IReadOnlyList<DeviceKind> Devices { get; } =
    [
        .. DigitalChips.All,
        .. AnalogChips.All,
        .. ModbusDevices.All,
        .. WaveshareModules.All,
        .. SequentCards.All,
        KunbusDevices.RevolutionPi,
        Displays.Lcd,
    ];

    public static IReadOnlyList<ServerKind> Servers { get; } = [.. MemoryServers.All, PanelServer.Panel, MenuServer.Menu, MqttServer.Mqtt];
}
