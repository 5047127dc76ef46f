using System.Collections.Immutable;

namespace LogoGen.Menu.Circuits;

/// <summary>The places of a part that the cursor can be on.</summary>
internal enum Spot
{
    /// <summary>The address of an output, or the sign of a block.</summary>
    Symbol,

    /// <summary>The number or name of a block.</summary>
    Name,

    /// <summary>What is wired to a pin.</summary>
    Source,

    /// <summary>The pin itself, where it is negated.</summary>
    Pin,

    Parameters,
}

/// <summary>Where the cursor is in a circuit. It goes by pins and not by names, so it stays when an edit numbers a block.</summary>
/// <param name="End">The output that the way starts at, or a block that feeds no pin.</param>
internal sealed record Position(string End)
{
    /// <summary>The pins that lead from there to the part in view.</summary>
    public ImmutableList<int> Trail { get; init; } = [];

    public Spot Spot { get; init; }

    /// <summary>The pin that the cursor is at, or was at last.</summary>
    public int Pin { get; init; }

    /// <summary>The pin that the part in view was entered through; this position if there is none.</summary>
    public Position Reader => Trail.IsEmpty ? this : this with { Trail = Trail.RemoveAt(Trail.Count - 1), Spot = Spot.Source, Pin = Trail[^1] };

    /// <summary>The symbol of the block that is wired to the pin.</summary>
    public Position Inside => this with { Trail = Trail.Add(Pin), Spot = Spot.Symbol, Pin = 0 };

    /// <summary>The part in view; null if the circuit no longer has it.</summary>
    public Part? PartIn(Circuit circuit)
    {
        Part? part = circuit.Find(End);
        foreach (int pin in Trail)
        {
            part = part?.Pins.ElementAtOrDefault(pin)?.Block is { } block ? circuit.Find(block) : null;
        }

        return part;
    }

    /// <summary>The label of what the part in view feeds; null at the end of the way.</summary>
    public string? ReaderLabelIn(Circuit circuit) => Trail.IsEmpty ? null : Reader.PartIn(circuit)!.Label;

    /// <summary>The nearest position that a circuit still has, which may have been edited by other means.</summary>
    public Position Within(Circuit circuit)
    {
        Position position = circuit.Find(End) is null ? new Position("Q1") : this;
        while (position.PartIn(circuit) is null)
        {
            position = position.Reader;
        }

        Part part = position.PartIn(circuit)!;
        bool exists = position.Spot switch
        {
            Spot.Source or Spot.Pin => position.Pin < part.Pins.Count,
            Spot.Parameters => part.HasParameters,
            _ => true,
        };
        return exists ? position : position with { Spot = Spot.Symbol, Pin = 0 };
    }

    /// <summary>The pin at an index, or after the last one Par; null beyond those.</summary>
    public Position? AtPin(int index, Part part)
    {
        if (index < part.Pins.Count)
        {
            return this with { Spot = Spot.Source, Pin = index };
        }

        return index == part.Pins.Count && part.HasParameters ? this with { Spot = Spot.Parameters } : null;
    }
}
