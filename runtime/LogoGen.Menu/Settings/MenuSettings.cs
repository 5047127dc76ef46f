using System.Collections.Immutable;

namespace LogoGen.Menu.Settings;

internal enum StartScreen
{
    Clock,
    Inputs,
    Menu,
}

/// <summary>The time base that a time was entered in. It counts for as long as the parameter has that value.</summary>
internal sealed record EnteredTime(string Parameter, long Value, long Step);

/// <summary>What is set in the menu and kept in the state folder. Parameters, the mode and the clock are the controller's to keep.</summary>
internal sealed record MenuSettings
{
    /// <summary>Null for that of the <c>MenuOptions</c>.</summary>
    public MenuLanguage? Language { get; init; }

    public StartScreen StartScreen { get; init; }

    public bool IsAlwaysLit { get; init; }

    /// <summary>Whether the backlight is red while there is a fault.</summary>
    public bool AlertsOfFaults { get; init; }

    /// <summary>Null for that of the controller's zone.</summary>
    public SummerRule? SummerTime { get; init; }

    public PasswordHash? AdministratorPassword { get; init; }

    public PasswordHash? ProgramPassword { get; init; }

    public ImmutableList<EnteredTime> EnteredTimes { get; init; } = [];
}
