using LogoGen.Cli.Loading;
using LogoGen.Cli.Running;
using LogoGen.Compiler;
using LogoGen.Menu.Model;
using LogoGen.Web;

namespace LogoGen.Cli.Workbench;

/// <summary>A program as it is each time its file is saved.</summary>
internal sealed class SavedProgram(RunSession session) : IProgramSource
{
    private readonly SourceWatcher _watcher = new(session.File, session.Compilation);

    public IPanelExtension? Editor => null;

    public Func<ICircuitEditor>? KeyEditor => null;

    public async Task<Compilation> NextAsync(CancellationToken cancellation)
    {
        await _watcher.WaitAsync(cancellation);
        Compilation program = ProgramReader.ReadAll(session.File)[0];
        _watcher.Follow(program);
        program.Diagnostics.ToList().ForEach(session.Streams.Error.WriteLine);
        return program;
    }

    public bool CanRunOn(Compilation running, Compilation next) => false;

    public void Report(string problem) => session.Streams.Error.WriteLine($"logogen: {problem}");
}
