using System.Collections.Concurrent;
using System.Security.Cryptography;
using LogoGen.Menu.Display;

namespace LogoGen.Web.Live;

/// <summary>One run of one program, as the panel shows it.</summary>
/// <param name="controller">What runs it.</param>
/// <param name="drawings">Null if the program was built without them.</param>
internal sealed class Station(Controller controller, IDrawings? drawings)
{
    private readonly ConcurrentDictionary<string, bool> _warnedOf = new();

    public Controller Controller { get; } = controller;

    public IDrawings? Drawings { get; set; } = drawings;

    /// <summary>Another for each run, so that a browser knows when to load the program again.</summary>
    public string Id { get; } = RandomNumberGenerator.GetHexString(12, lowercase: true);

    public KeyPad Keys { get; } = new(controller);

    public IMenu? Menu { get; } = controller.FindService<IMenu>();

    public ProgramInfo Info => Controller.Program.Info;

    public void Log(EventSeverity severity, string message) => Controller.Log.Write(severity, "panel", message);

    public void WarnOnce(string subject, string message)
    {
        if (_warnedOf.TryAdd(subject, true))
        {
            Log(EventSeverity.Warning, message);
        }
    }
}
