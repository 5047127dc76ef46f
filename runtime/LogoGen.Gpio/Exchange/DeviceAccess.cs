namespace LogoGen.Gpio;

/// <summary>What a <see cref="DeviceThread"/> may do with its device. Anything less than all is for a swap in RUN.</summary>
internal enum DeviceAccess
{
    Full,

    /// <summary>Open it, and make no exchange: another process still does.</summary>
    OpenOnly,

    /// <summary>Make one good exchange, and keep it open.</summary>
    Once,

    /// <summary>Keep it closed.</summary>
    None,
}
