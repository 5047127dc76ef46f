namespace LogoGen.Menu.Sessions;

/// <summary>Runs the menu at one seat: reads the situation, gives it to the state machine, and has its commands carried out.</summary>
internal sealed class MenuSession(MenuHost host, Seat seat) : IMenuSession
{
    private readonly Lock _queue = new();
    private readonly Credentials _credentials = new(host);

    // They are reused, because a garbage collection halts the scan too.
    private readonly ControllerSnapshot _values = new();
    private DisplayFrame? _frame;
    private Plant? _plantOfFrame;

    private Task _last = Task.CompletedTask;
    private MenuState? _state;
    private TimeSpan _lastKey;

    public Seat Seat { get; set; } = seat;

    public bool MayViewCircuit => _credentials.Knows(Secret.Program);

    private TimeSpan Now => host.Time.GetElapsedTime(0);

    public Task<MenuScreen> ShowAsync() => InTurn(DrawAsync);

    public Task<MenuScreen> PressAsync(MenuKey key) => InTurn(async () =>
    {
        Plant plant = host.Plant;
        Situation situation = await ReadAsync(plant).ConfigureAwait(false);
        _lastKey = situation.Now;
        _state = await SettleAsync((_state ?? MenuState.Start(situation).Follow(situation)).After(key, situation), plant).ConfigureAwait(false);
        return await DrawAsync().ConfigureAwait(false);
    });

    public Task<string?> UnlockAsync(string password) => InTurn(() =>
    {
        Outcome outcome = _credentials.Enter(Secret.Program, password.ToUpperInvariant(), Seat);
        return Task.FromResult(outcome.IsDone ? null : $"{outcome.Remark!.In(Seat.Language ?? host.Language)} {outcome.Detail}".TrimEnd());
    });

    // On the thread pool, since a password takes a second to check on a small board.
    private Task<T> InTurn<T>(Func<Task<T>> work)
    {
        lock (_queue)
        {
            Task<T> task = _last.ContinueWith(_ => work(), CancellationToken.None, TaskContinuationOptions.None, TaskScheduler.Default).Unwrap();
            _last = task;
            return task;
        }
    }

    private async Task<MenuScreen> DrawAsync()
    {
        Plant plant = host.Plant;
        while (true)
        {
            Situation situation = await ReadAsync(plant).ConfigureAwait(false);
            MenuState state = (_state ?? MenuState.Start(situation)).Follow(situation);
            _state = await SettleAsync(state, plant).ConfigureAwait(false);
            if (state.Pending is null)
            {
                return state.Draw(situation);
            }
        }
    }

    private async Task<MenuState> SettleAsync(MenuState state, Plant plant)
    {
        while (state.Pending is { } command)
        {
            state = state.After(await new CommandRunner(host, plant, _credentials, Seat).RunAsync(command).ConfigureAwait(false));
        }

        return state;
    }

    private async Task<Situation> ReadAsync(Plant plant)
    {
        // Whoever has walked away from the cabinet leaves no rights behind. In the panel they end with the login.
        if (Seat.IsAdministrator is null && Now - _lastKey >= MenuState.Patience)
        {
            _credentials.Forget();
        }

        if (_plantOfFrame != plant)
        {
            (_frame, _plantOfFrame) = (new DisplayFrame(plant.Program.Series, Seat.Screen), plant);
            WarnIfUnguarded(plant);
        }

        DisplayFrame frame = _frame!;
        await CaptureAsync(plant, frame).ConfigureAwait(false);
        MenuSettings settings = plant.Settings.Current;
        MenuLanguage language = Seat.Language ?? settings.Language ?? host.Language;
        return new Situation
        {
            Seat = Seat,
            Rows = Math.Min(frame.Rows, Seat.Rows),
            Columns = frame.Columns,
            Language = language == MenuLanguage.Chinese && !Seat.ShowsChinese ? MenuLanguage.English : language,
            Program = plant.Program,
            Circuit = plant.Circuit,
            Values = _values,
            IsRunning = plant.Controller.Parts.Cycle.WantedMode == ControllerMode.Run,
            Message = _values.Mode == ControllerMode.Run && frame.Message is not null ? frame : null,
            Settings = settings,
            Rights = _credentials.RightsAt(Seat),
            Diagnosis = plant.Diagnosis,
            Now = Now,
            IsVirtual = host.IsVirtual,
            Editor = host.Editor?.Invoke(),
        };
    }

    private void WarnIfUnguarded(Plant plant)
    {
        if (Seat.IsAdministrator is null && !host.IsVirtual && host.PasswordOf(Secret.Administrator) is null)
        {
            plant.Log(EventSeverity.Warning, $"The menu has no administrator password, so anyone at {Seat.Name} can stop the program and change it.");
        }
    }

    // The scan thread is asked only for what is on the screen.
    private async Task CaptureAsync(Plant plant, DisplayFrame frame)
    {
        Controller controller = plant.Controller;
        Task message = plant.HasMessages && controller.Mode == ControllerMode.Run
            ? controller.InvokeAsync(() => controller.Program.Display.Capture(frame))
            : Task.CompletedTask;
        List<SignalInfo> signals = [.. (_state?.Watches(plant.Circuit) ?? []).SelectMany(path => BlockSheets.BlockOf(path, plant.Program)?.Signals ?? [])];
        await Task.WhenAll(message, signals.Count > 0 ? controller.CaptureAsync(_values, signals) : Task.CompletedTask).ConfigureAwait(false);
        if (signals.Count == 0)
        {
            controller.Read(_values);
        }
    }
}
