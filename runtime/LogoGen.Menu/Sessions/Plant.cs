namespace LogoGen.Menu.Sessions;

/// <summary>One controller, with what its menu keeps about it.</summary>
internal sealed class Plant
{
    private readonly TimeZoneInfo _zoneAsBuilt;

    /// <summary>Reads the settings, and gives the controller their summer time.</summary>
    /// <exception cref="ControllerException">They have a later format.</exception>
    public Plant(Controller controller)
    {
        ControllerOptions options = controller.Parts.Options;
        _zoneAsBuilt = options.TimeZone ?? options.TimeProvider.LocalTimeZone;
        Controller = controller;
        Circuit = Circuit.Of(controller.Program);
        HasMessages = controller.Program.Info.BlockList.Exists(block => block.Function == nameof(Blocks.Message));
        Diagnosis = new Diagnosis(controller);
        Settings = new SettingsFile(controller.StateFolder);
        controller.Parts.Clock.Zone = ZoneWith(Settings.Current.SummerTime) ?? _zoneAsBuilt;
    }

    public Controller Controller { get; }

    public ProgramInfo Program => Controller.Program.Info;

    public Circuit Circuit { get; }

    public bool HasMessages { get; }

    public Diagnosis Diagnosis { get; }

    public SettingsFile Settings { get; }

    /// <summary>Whether a change would outlast a restart, as far as is known.</summary>
    public bool CanKeep => Controller.StateFolder is not null
        && (Controller.Faults.Present & (ControllerFaults.StorageFailed | ControllerFaults.StorageFull)) == ControllerFaults.None;

    /// <summary>Null if the rule makes no zone.</summary>
    public TimeZoneInfo? ZoneWith(SummerRule? rule) => rule is null ? _zoneAsBuilt : rule.On(_zoneAsBuilt);

    public void Log(EventSeverity severity, string message) => Controller.Log.Write(severity, "menu", message);
}
