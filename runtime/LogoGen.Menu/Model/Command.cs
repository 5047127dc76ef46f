namespace LogoGen.Menu.Model;

/// <summary>Something that the menu asks to have done. It is the only way in which a key has an effect.</summary>
internal abstract record Command
{
    public virtual bool NeedsAdministrator => true;
}

/// <summary>What anyone at the display may do.</summary>
internal abstract record OperatorCommand : Command
{
    public sealed override bool NeedsAdministrator => false;
}

internal sealed record SetMode(ControllerMode Mode) : Command;

internal sealed record SetClock(DateTime Time) : Command;

/// <param name="Rule">Null for that of the controller's zone.</param>
internal sealed record SetSummerTime(SummerRule? Rule) : Command;

/// <param name="Change">Makes the new settings.</param>
/// <param name="Description">For the event log, as in "the language to German".</param>
internal sealed record ChangeSettings(Func<MenuSettings, MenuSettings> Change, string Description) : Command;

/// <summary>A new value for a parameter.</summary>
/// <param name="Parameter">Its path.</param>
/// <param name="Value">The value.</param>
/// <param name="Step">For a time, the ticks in a step of the base that it was entered in.</param>
internal sealed record Assignment(string Parameter, long Value, long? Step = null);

internal sealed record SetParameters(IReadOnlyList<Assignment> Assignments) : Command;

/// <summary>Sets parameters that the message on the screen offers.</summary>
internal sealed record SetMessageValues(IReadOnlyList<Assignment> Assignments) : OperatorCommand;

internal sealed record Browse(bool IsForward) : OperatorCommand;

internal sealed record ShowHighestMessage : OperatorCommand;

/// <summary>It names the message, so that one which has only just come up is not acknowledged unseen.</summary>
internal sealed record Acknowledge(string Message) : OperatorCommand;

internal sealed record EnterPassword(Secret Secret, string Password) : OperatorCommand;

internal sealed record LogOut : OperatorCommand;

/// <param name="Secret">Which one.</param>
/// <param name="Password">Empty for none.</param>
internal sealed record SetPassword(Secret Secret, string Password) : Command;

/// <summary>A change to the program's text, which the editor that has made it carries out.</summary>
internal abstract record EditorCommand : Command
{
    public abstract Outcome Run();
}

/// <summary>The two passwords.</summary>
internal enum Secret
{
    Administrator,
    Program,
}
