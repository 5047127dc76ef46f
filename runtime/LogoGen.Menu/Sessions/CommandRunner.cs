using System.Globalization;

namespace LogoGen.Menu.Sessions;

/// <summary>Carries out what the menu asks for at one seat, and writes each change into the event log.</summary>
internal sealed class CommandRunner(MenuHost host, Plant plant, Credentials credentials, Seat seat)
{
    private readonly string _who = $"{(credentials.RightsAt(seat).IsAdministrator ? "administrator" : "operator")} at {seat.Name}";

    private Controller Controller => plant.Controller;

    private MessageDisplay Display => Controller.Program.Display;

    /// <summary>On virtual inputs and outputs nobody expects a change to last without a state folder.</summary>
    private Outcome Changed => plant.CanKeep || (host.IsVirtual && Controller.StateFolder is null) ? Outcome.Done : new(IsDone: true, Sentences.NotKept);

    public async Task<Outcome> RunAsync(Command command)
    {
        try
        {
            return await DispatchAsync(command).ConfigureAwait(false);
        }
        catch (ControllerException exception)
        {
            return Outcome.Failed(exception.Message);
        }
    }

    private static async Task<Outcome> DoneAsync(Task task)
    {
        await task.ConfigureAwait(false);
        return Outcome.Done;
    }

    private static string AsShown(SignalInfo signal, long value) =>
        signal.Kind == ValueKind.Number ? FixedPoint.Of(value, signal.Decimals).ToString(CultureInfo.InvariantCulture) : signal.Format(value);

    private Task<Outcome> DispatchAsync(Command command) => command switch
    {
        SetMode set => SetModeAsync(set.Mode),
        SetClock set => SetClockAsync(set.Time),
        SetParameters set => WriteAsync(set.Assignments),
        SetMessageValues set => WriteOfferedAsync(set.Assignments),
        Browse { IsForward: true } => DoneAsync(Controller.InvokeAsync(() => Display.ShowNext(seat.Screen))),
        Browse => DoneAsync(Controller.InvokeAsync(() => Display.ShowPrevious(seat.Screen))),
        ShowHighestMessage => DoneAsync(BrowseToTopAsync()),
        Acknowledge acknowledge => AcknowledgeAsync(acknowledge.Message),
        _ => Task.FromResult(Dispatch(command)),
    };

    private Outcome Dispatch(Command command)
    {
        switch (command)
        {
            case ChangeSettings change:
                return Save(change.Change, $"set {change.Description}");
            case SetSummerTime set:
                return SetSummerTime(set.Rule);
            case EnterPassword entered:
                return credentials.Enter(entered.Secret, entered.Password, seat);
            case SetPassword set:
                return SetPassword(set.Secret, set.Password);
            case LogOut:
                credentials.Forget();
                return Outcome.Done;
            default:
                return ((EditorCommand)command).Run();
        }
    }

    private async Task<Outcome> SetModeAsync(ControllerMode mode)
    {
        await Controller.SetModeAsync(mode).ConfigureAwait(false);
        Audit($"switched to {(mode == ControllerMode.Run ? "RUN" : "STOP")}");
        return Outcome.Done;
    }

    private async Task<Outcome> SetClockAsync(DateTime time)
    {
        if (!Controller.Clock.Accepts(time))
        {
            return Outcome.Refused(Sentences.NoSuchTime);
        }

        await Controller.Clock.SetAsync(time, $"the {_who}").ConfigureAwait(false);
        return Controller.Parts.Clock.Setting is { CanBeRetained: false } ? new Outcome(IsDone: true, Sentences.NotKept) : Changed;
    }

    private Task BrowseToTopAsync()
    {
        DisplayFrame frame = new(plant.Program.Series, seat.Screen);
        return Controller.InvokeAsync(() =>
        {
            Display.Capture(frame);
            for (int position = frame.Position; position > 0; position--)
            {
                Display.ShowPrevious(seat.Screen);
            }
        });
    }

    private async Task<Outcome> AcknowledgeAsync(string message)
    {
        DisplayFrame frame = new(plant.Program.Series, seat.Screen);
        bool isAcknowledged = await Controller.InvokeAsync(() =>
        {
            Display.Capture(frame);
            return frame.Message?.Path == message && Display.Acknowledge(seat.Screen);
        }).ConfigureAwait(false);
        if (isAcknowledged)
        {
            Audit($"acknowledged {message}");
        }

        return Outcome.Done;
    }

    private async Task<Outcome> WriteOfferedAsync(IReadOnlyList<Assignment> assignments)
    {
        DisplayFrame frame = new(plant.Program.Series, seat.Screen);
        await Controller.InvokeAsync(() => Display.Capture(frame)).ConfigureAwait(false);
        HashSet<string> offered = [.. frame.Fields.ToArray().Select(field => field.Signal.Path)];
        return assignments.All(assignment => offered.Contains(assignment.Parameter))
            ? await WriteAsync(assignments).ConfigureAwait(false)
            : Outcome.Refused(Sentences.NotDone);
    }

    private async Task<Outcome> WriteAsync(IReadOnlyList<Assignment> entered)
    {
        Assignment[] assignments = [.. entered.SelectMany(WithMappedBase)];

        // The workbench may have loaded another program since the entry began.
        SignalInfo[] signals = [.. assignments.Select(assignment => plant.Program.Find(assignment.Parameter)).OfType<SignalInfo>()];
        if (signals.Length < assignments.Length)
        {
            return Outcome.Refused(Sentences.NotDone);
        }

        ControllerSnapshot before = new();
        await Controller.CaptureAsync(before, signals).ConfigureAwait(false);
        WriteBatch batch = new();
        List<string> changes = [];
        foreach ((SignalInfo signal, Assignment assignment) in signals.Zip(assignments))
        {
            batch.Set(signal, assignment.Value);
            changes.Add($"{signal.Path} from {AsShown(signal, before[signal])} to {AsShown(signal, assignment.Value)}");
        }

        if (await Controller.WriteAsync(batch).ConfigureAwait(false) != WriteResult.Applied)
        {
            return Outcome.Failed(batch.Refusal ?? "");
        }

        Audit($"set {string.Join(", ", changes)}");
        RememberTimeBases([.. assignments.Where(assignment => assignment.Step is not null)]);
        return Changed;
    }

    // Where variable memory counts in the time base, that changes with the time, or the count would not fit.
    private Assignment[] WithMappedBase(Assignment assignment) =>
        assignment.Step is long step && plant.Circuit.TimeBaseOf(assignment.Parameter) is { } timeBase
            ? [new Assignment(timeBase, SetTime.Steps.IndexOf(step)), assignment with { Step = null }]
            : [assignment];

    // If this fails, the time is only shown in another base.
    private void RememberTimeBases(Assignment[] times)
    {
        if (times.Length > 0)
        {
            plant.Settings.Change(settings => settings with
            {
                EnteredTimes = settings.EnteredTimes
                    .RemoveAll(old => plant.Program.Find(old.Parameter) is null || Array.Exists(times, time => time.Parameter == old.Parameter))
                    .AddRange(times.Select(time => new EnteredTime(time.Parameter, time.Value, time.Step!.Value))),
            });
        }
    }

    private Outcome SetSummerTime(SummerRule? rule)
    {
        if (plant.ZoneWith(rule) is not { } zone)
        {
            return Outcome.Refused(Sentences.SummerTimeLimits);
        }

        Outcome outcome = Save(settings => settings with { SummerTime = rule }, $"set the summer time to {rule?.ToString() ?? $"that of {zone.Id}"}");
        if (outcome.IsDone)
        {
            Controller.Parts.Clock.Zone = zone;
        }

        return outcome;
    }

    private Outcome SetPassword(Secret secret, string password)
    {
        if (host.StateOf(secret) == PasswordState.Fixed || (secret == Secret.Program && !credentials.Knows(secret)))
        {
            return Outcome.Refused(Sentences.NotDone);
        }

        PasswordHash? hash = password.Length == 0 ? null : PasswordHash.Of(password);
        string action = $"{(hash is null ? "removed" : "set")} the {Credentials.NameOf(secret)}";
        if (secret == Secret.Program)
        {
            return Save(settings => settings with { ProgramPassword = hash }, action);
        }

        Outcome outcome = Save(settings => settings with { AdministratorPassword = hash }, action);
        if (outcome.IsDone && hash is not null)
        {
            credentials.Accept(hash);
        }

        return outcome;
    }

    private Outcome Save(Func<MenuSettings, MenuSettings> change, string action)
    {
        if (plant.Settings.Change(change) is { } failure)
        {
            plant.Log(EventSeverity.Error, $"The menu's settings cannot be saved, so they stay as they were: {failure}");
            return Outcome.Refused(plant.Settings.Complaint is null ? Sentences.StorageFailed : Sentences.SettingsDamaged);
        }

        Audit(action);
        return Changed;
    }

    private void Audit(string action) => plant.Log(EventSeverity.Information, $"The {_who} {action}.");
}
