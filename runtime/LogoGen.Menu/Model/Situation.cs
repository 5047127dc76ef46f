namespace LogoGen.Menu.Model;

/// <summary>All that the menu knows of the world at one moment. Together with a key, it decides what happens.</summary>
internal sealed record Situation
{
    public required Seat Seat { get; init; }

    public required int Rows { get; init; }

    public required int Columns { get; init; }

    public required MenuLanguage Language { get; init; }

    public required ProgramInfo Program { get; init; }

    /// <summary>The program that runs.</summary>
    public required Circuit Circuit { get; init; }

    /// <summary>The terminals, the clock, and the values of the block that a page <see cref="Page.Watches"/>.</summary>
    public required ControllerSnapshot Values { get; init; }

    /// <summary>Whether the program runs, or will once its power-on delay has passed.</summary>
    public required bool IsRunning { get; init; }

    /// <summary>The message of this seat's screen, if one is active.</summary>
    public DisplayFrame? Message { get; init; }

    public required MenuSettings Settings { get; init; }

    public required Rights Rights { get; init; }

    public required IDiagnosis Diagnosis { get; init; }

    /// <summary>The time since some fixed moment.</summary>
    public required TimeSpan Now { get; init; }

    /// <summary>Whether the inputs and outputs are virtual, so that nothing can start to move.</summary>
    public bool IsVirtual { get; init; }

    /// <summary>Set where the program can be edited.</summary>
    public ICircuitEditor? Editor { get; init; }

    /// <summary>Whether the menus are those of a LOGO! 8, and not those of the series before it.</summary>
    public bool IsLogo8 => Program.Series >= Series.Logo0BA8;

    /// <summary>The program as it is being edited, which may be ahead of the one that runs.</summary>
    public Circuit Draft => Editor?.Circuit ?? Circuit;

    /// <summary>The lines below a title.</summary>
    public int Room => Rows - 1;

    public string Say(Phrase phrase) => phrase.In(Language);

    /// <summary>How many terminals of a kind the series has. Without a limit, that is a LOGO! 8's, or as many as are used.</summary>
    public int CountOf(TerminalKind kind) => Program.Signals
        .Select(signal => signal.Terminal is { } terminal && terminal.Kind == kind ? terminal.Number : 0)
        .Append(TerminalCounts.Of(IsLogo8 ? Series.Logo0BA8 : Program.Series, kind))
        .Max();
}

/// <summary>What the person at a seat may do, and which passwords stand in the way.</summary>
internal sealed record Rights(bool IsAdministrator, bool MayViewCircuit, PasswordState AdministratorPassword, PasswordState ProgramPassword);

internal enum PasswordState
{
    None,
    SetInMenu,

    /// <summary>It is set by the board file or in C#, and so cannot be changed in the menu.</summary>
    Fixed,
}
