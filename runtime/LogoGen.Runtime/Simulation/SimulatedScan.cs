namespace LogoGen;

/// <summary>A scan that a simulator has run, perhaps in place of many idle ones.</summary>
/// <param name="Time">The ticks since the start.</param>
/// <param name="Elapsed">The ticks that it was told had passed.</param>
/// <param name="IsFirst">Whether the program started anew with it.</param>
internal readonly record struct SimulatedScan(long Time, long Elapsed, bool IsFirst);
