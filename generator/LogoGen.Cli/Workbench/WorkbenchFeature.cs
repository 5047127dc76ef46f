using System.CommandLine;
using System.Net;
using LogoGen.Cli.Running;
using LogoGen.Compiler;
using LogoGen.Web.Http;

namespace LogoGen.Cli.Workbench;

/// <summary>The <c>--web</c> option of <c>logogen run</c>.</summary>
internal sealed class WorkbenchFeature : IRunFeature
{
    private readonly Option<IPEndPoint?> _web =
        ListenOption.Create("--web", "Open the workbench in a browser, and reload the program when its file is saved.");

    private readonly Option<string[]> _hosts =
        new("--web-host") { HelpName = "NAMES", Description = "Other host names that the workbench answers to, such as pi.fritz.box." };

    private readonly TraceOptions _trace = new();

    public IEnumerable<Option> Options => [_web, _hosts, .. _trace.Options];

    public void CheckAgainst(BoardCompilation board, ParseResult call)
    {
        if (call.GetValue(_web) is { } endPoint)
        {
            throw new CommandException(
                ExitCode.WrongCall,
                "--web cannot go with --board: the workbench restarts the program at each save and bends its time, which real outputs would follow. "
                + $"To watch the plant, add 'serve Panel({endPoint.Port})' to {board.File.Path}.");
        }
    }

    public void Configure(RunSession session, Controller controller)
    {
        // The server outlives each controller, so it is no service of one.
    }

    public Task? TakeOver(RunSession session, CancellationToken shutdown)
    {
        string[] names = Arguments.SplitLists(session.Call.GetValue(_hosts));
        if (_trace.AreGiven(session.Call) && session.Call.GetValue(_web) is null)
        {
            throw new CommandException(ExitCode.WrongCall, "--inputs needs --web. Without a browser, 'logogen sim' plays the file.");
        }

        if (session.Call.GetValue(_web) is not { } endPoint)
        {
            return names.Length == 0 ? null : throw new CommandException(ExitCode.WrongCall, "--web-host needs --web.");
        }

        if (Array.Find(names, name => !HostFilter.IsName(name)) is { } wrong)
        {
            throw new CommandException(ExitCode.WrongCall, $"--web-host: '{wrong}' is no host name. {HostFilter.Advice}");
        }

        return new WorkbenchSession(session, new SavedProgram(session), _trace, shutdown).RunAsync(endPoint, new HostFilter(names, endPoint.Address));
    }
}
