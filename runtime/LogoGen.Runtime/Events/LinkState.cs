namespace LogoGen;

/// <summary>Whether a device or a broker answers.</summary>
internal sealed record LinkState(string Name, bool IsUp);
