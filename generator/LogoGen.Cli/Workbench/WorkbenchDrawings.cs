using System.Collections.Concurrent;
using LogoGen.Cli.Loading;
using LogoGen.Compiler;
using LogoGen.Diagrams;
using LogoGen.Web.Live;

namespace LogoGen.Cli.Workbench;

/// <summary>The drawings of a program on the workbench. Each is made when it is first asked for.</summary>
internal sealed class WorkbenchDrawings(Compilation program, CancellationToken shutdown) : IDrawings
{
    private readonly ConcurrentDictionary<string, byte[]> _made = new();
    private readonly Lazy<PanelViews> _views = new(() =>
        new PanelViews(program.Circuit, BoardReader.FindBeside(program) is { } board ? BoardReader.Compile(board, program).Board : null));

    public string First => PanelViews.FirstOf(program.Circuit);

    public byte[]? Find(string name) =>
        _made.GetValueOrDefault(name) ?? (_views.Value.Draw(name, shutdown) is { } drawing ? _made.GetOrAdd(name, drawing) : null);
}
