namespace LogoGen.Menu.Model;

/// <summary>A network interface of the machine, with its addresses as text.</summary>
internal sealed record Adapter(string Name, string? Address, string? Mask, string? Gateway, string Hardware);

/// <summary>The part of a <see cref="Situation"/> that is only worked out if a page shows it.</summary>
internal interface IDiagnosis
{
    ControllerFaults Faults { get; }

    TimeSpan LongestCycle { get; }

    IReadOnlyList<LinkState> Links { get; }

    IReadOnlyList<Adapter> Adapters { get; }

    /// <summary>Oldest first.</summary>
    IReadOnlyList<ControllerEvent> Events { get; }

    /// <summary>A time of the machine's clock, as the controller's would have shown it.</summary>
    DateTime LocalTimeOf(DateTimeOffset time);
}
