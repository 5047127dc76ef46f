using LogoGen.Compiler;
using LogoGen.Menu.Model;
using LogoGen.Web;

namespace LogoGen.Cli.Workbench;

/// <summary>Where the workbench gets each next version of its program: from the file, or from the editor.</summary>
internal interface IProgramSource
{
    /// <summary>What it adds to the panel.</summary>
    IPanelExtension? Editor { get; }

    /// <summary>Gives the menu the program's text as it is now; null if the keys cannot edit it.</summary>
    Func<ICircuitEditor>? KeyEditor { get; }

    /// <summary>Waits for the next version, which may have errors.</summary>
    Task<Compilation> NextAsync(CancellationToken cancellation);

    /// <summary>Whether the program that runs can go on, since the next one only looks different.</summary>
    bool CanRunOn(Compilation running, Compilation next);

    /// <summary>Tells the user why a version does not run.</summary>
    void Report(string problem);
}
