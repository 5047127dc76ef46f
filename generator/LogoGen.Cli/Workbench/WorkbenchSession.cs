using System.Net;
using LogoGen.Cli.Loading;
using LogoGen.Cli.Running;
using LogoGen.Compiler;
using LogoGen.Menu;
using LogoGen.Menu.Sessions;
using LogoGen.Web;
using LogoGen.Web.Http;
using LogoGen.Web.Live;

namespace LogoGen.Cli.Workbench;

/// <summary>Runs a program on a virtual clock behind the panel, and replaces it whenever there is a new version without errors.</summary>
internal sealed class WorkbenchSession(RunSession session, IProgramSource source, TraceOptions? trace, CancellationToken shutdown)
{
    private readonly VirtualClock _clock = new();

    // One for all the controllers, so that a reload leaves each browser on its page.
    private readonly DeviceMenu _menu = new(new MenuHost(new MenuOptions(), TimeProvider.System) { IsVirtual = true, Editor = source.KeyEditor });

    /// <summary>Where the links are printed.</summary>
    public TextWriter Links { get; init; } = session.Streams.Output;

    private TraceControls Trace => field ??= new TraceControls(_clock);

    public async Task RunAsync(IPEndPoint endPoint, HostFilter hosts)
    {
        PanelCredentials credentials = PanelServer.OpenCredentials(session.Options.StateFolder);

        // Retentive values cross a reload through the state folder, and data logs need one too.
        DirectoryInfo? temporary = session.Options.StateFolder is null ? Directory.CreateTempSubdirectory("logogen-") : null;
        session.Options.StateFolder ??= temporary!.FullName;
        session.Options.TimeProvider = _clock;
        try
        {
            await ServeAsync(endPoint, hosts, credentials);
        }
        finally
        {
            temporary?.Delete(recursive: true);
        }
    }

    private static FileState StateOf(Compilation program, bool outdated) =>
        new([.. program.Diagnostics.Select(diagnostic => diagnostic.ToString())], outdated);

    private async Task ServeAsync(IPEndPoint endPoint, HostFilter hosts, PanelCredentials credentials)
    {
        Build build = await PrepareAsync(session.Compilation);
        WorkbenchControls controls = new(_clock, session.Options.ScanPeriod, Trace, source.Editor)
        {
            File = StateOf(session.Compilation, outdated: false),
        };
        PanelServer server = new(Create(build, inputs: null), credentials, TimeProvider.System, controls);
        try
        {
            await server.StartAsync(endPoint, certificate: null, hosts, shutdown);
            await StartAsync(server, build);
            server.LinkUsed += () => Print($"For another browser: {server.NewLink()}");
            Print($"Workbench: {server.NewLink()}");
            while (await NextAsync(server.Station.Controller) is { } program)
            {
                build = await ReloadAsync(server, controls, build, program);
            }
        }
        finally
        {
            server.Station.Controller.Shutdown();
            await server.StopAsync();
        }

        await server.Station.Controller.Completion;
    }

    /// <returns>Null once the workbench is to end.</returns>
    private async Task<Compilation?> NextAsync(Controller controller)
    {
        Task<Compilation> next = source.NextAsync(shutdown);
        return await Task.WhenAny(next, controller.Completion) == next && !shutdown.IsCancellationRequested ? await next : null;
    }

    /// <returns>What runs afterwards.</returns>
    private async Task<Build> ReloadAsync(PanelServer server, WorkbenchControls controls, Build running, Compilation program)
    {
        FileState state = StateOf(program, outdated: program.HasErrors);
        if (!program.HasErrors && source.CanRunOn(running.Compilation, program))
        {
            running = running with { Drawings = new WorkbenchDrawings(program, shutdown) };
            server.Station.Drawings = running.Drawings;
        }
        else if (!program.HasErrors)
        {
            try
            {
                Build next = await PrepareAsync(program);
                await ReplaceAsync(server, next);
                running = next;
            }
            catch (Exception exception) when (exception is ControllerException or CommandException)
            {
                source.Report(exception.Message);
                state = new([exception.Message], IsOutdated: true);
                await ReplaceAsync(server, running);
            }
        }

        controls.File = state;
        return running;
    }

    private Task ReplaceAsync(PanelServer server, Build build)
    {
        Controller old = server.Station.Controller;
        old.Shutdown();
        server.Station = Create(build, old.Program.Image);
        return StartAsync(server, build);
    }

    private Task StartAsync(PanelServer server, Build build)
    {
        _clock.IsPaused |= build.Moments.Count > 0;
        session.Start(server.Station.Controller, shutdown);
        return Trace.BeginAsync(build.Moments, server.Station.Controller);
    }

    private async Task<Build> PrepareAsync(Compilation program)
    {
        // The page asks for its drawing as soon as the program runs, unless it is the editor's, which has its own.
        WorkbenchDrawings drawings = new(program, shutdown);
        Task drawn = source.Editor is null ? Task.Run(() => drawings.Find(drawings.First), shutdown) : Task.CompletedTask;
        Func<LogoProgram> create = ProgramLoader.LoadDraft(program);
        await drawn;
        return new Build(program, create, trace?.Play(session, create) ?? [], drawings);
    }

    // The switches and sliders stay as they are, as real ones would.
    private Station Create(Build build, ProcessImage? inputs)
    {
        LogoProgram program = build.Create();
        if (inputs is not null)
        {
            (program.Image.I, program.Image.NI) = (inputs.I, inputs.NI);
            inputs.AI.CopyTo(program.Image.AI);
            inputs.NAI.CopyTo(program.Image.NAI);
        }

        return new Station((session with { Compilation = build.Compilation }).CreateController(program).AddService(_menu), build.Drawings);
    }

    private void Print(string line)
    {
        Links.WriteLine(line);
        Links.Flush();
    }

    private sealed record Build(Compilation Compilation, Func<LogoProgram> Create, List<Moment> Moments, IDrawings Drawings);
}
