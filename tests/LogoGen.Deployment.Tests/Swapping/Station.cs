namespace LogoGen.Deployment.Tests.Swapping;

/// <summary>What a test sets up around a program.</summary>
internal sealed record Setup(string Program)
{
    public Action<Wiring> Wire { get; init; } = _ => { };

    public Action<Controller> Configure { get; init; } = _ => { };

    public MessageObserver? Observer { get; init; }
}

/// <summary>A board's executable, on a thread in place of a process.</summary>
internal sealed class Station : IDisposable
{
    private readonly CancellationTokenSource _end = new();
    private readonly Announcement _output = new();
    private readonly StringWriter _error = new();
    private readonly Task<int> _exit;
    private readonly string _folder;

    /// <summary>Returns when it runs, or has ended.</summary>
    public Station(string folder, Setup setup, params string[] flags)
    {
        _folder = folder;
        BoardApplication application = new(new TestBoard(setup), _output, _error)
        {
            Observer = setup.Observer,
            Configure = controller => setup.Configure(Controller = controller),
        };
        _exit = Task.Factory.StartNew(() => application.Run(["--state", folder, .. flags], _end.Token), TaskCreationOptions.LongRunning);
        Rig.Eventually(() => _output.HasCome || _exit.IsCompleted);
    }

    public Controller Controller { get; private set; } = null!;

    public string Error => _error.ToString();

    public string Log => string.Join('\n', Controller.Log.Read().Select(entry => entry.Message));

    public int ExitCode => _exit.WaitAsync(Rig.Patience).Result;

    public long this[string signal]
    {
        get => Controller.InvokeAsync(() => Controller.Program.Get(signal)).Result;
        set => Controller.InvokeAsync(() => Controller.Program.Set(signal, value)).Wait();
    }

    public void Await(string signal, long value) => Rig.Eventually(() => this[signal] == value, () => $"{signal} is {this[signal]}.\n{Log}");

    public Station TrySwapTo(Setup setup) => new(_folder, setup, "--take-over");

    /// <summary>Asserts that the new one runs, and that this one has ended with 0.</summary>
    public Station SwapTo(Setup setup)
    {
        Station next = TrySwapTo(setup);
        Assert.True(next._output.HasCome, next.Error + Log);
        Assert.Equal(0, ExitCode);
        return next;
    }

    public void Dispose()
    {
        if (!_exit.IsCompleted)
        {
            _end.Cancel();
            _exit.Wait(Rig.Patience);
        }

        _end.Dispose();
        _output.Dispose();
        _error.Dispose();
    }

    private sealed class TestBoard : Board
    {
        public TestBoard(Setup setup)
            : base(Logo.Load(setup.Program))
        {
            setup.Wire(Wiring);
            foreach (int number in Enumerable.Range(1, 3))
            {
                Unwired($"I{number}");
                Unwired($"Q{number}");
            }
        }

        protected override ControllerOptions CreateOptions() => Rig.Options();
    }

    private sealed class Announcement : StringWriter
    {
        private volatile bool _hasCome;

        public bool HasCome => _hasCome;

        public override void Flush() => _hasCome = true;
    }
}
