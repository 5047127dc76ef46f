using System.CommandLine;
using System.CommandLine.Parsing;
using LogoGen.Deployment;

namespace LogoGen.Cli.Deploying;

/// <summary>The options of the commands that work on a board. They become a <see cref="Request"/> to its executable.</summary>
internal sealed class ServiceOptions
{
    public Option<BoardAddress> Board { get; } = new("--to")
    {
        HelpName = BoardAddress.Form,
        Description = "The board, as ssh knows it.",
        Required = true,
        CustomParser = result => Parse(result, words => BoardAddress.Parse(words[0])),
    };

    public Option<BoardAddress[]> Boards { get; } = new("--to")
    {
        HelpName = BoardAddress.Form,
        Description = "The board, as ssh knows it. Several are updated one after another, up to the first failure.",
        Required = true,
        CustomParser = result => Parse(result, words => Array.ConvertAll(words, BoardAddress.Parse)),
    };

    public Option<string> Name { get; } = new("--name")
    {
        HelpName = "NAME",
        Description = "The service, on a board that is to have several.",
        CustomParser = result => Parse(result, words => Request.CheckName(words[0])),
    };

    public Option<TimeSpan?> Trial { get; } = new("--trial")
    {
        HelpName = "TIME",
        Description = "How long the new release must run well before it is confirmed. [default: 30s]",
        CustomParser = result => Parse<TimeSpan?>(result, words => Request.ParseTrialTime(words[0])),
    };

    public Option<bool> DryRun { get; } = new("--dry-run") { Description = "Only show what will change." };

    public Option<bool> Yes { get; } = new("--yes", "-y") { Description = "Ask nothing, as in a script." };

    public Option<bool> Restart { get; } = new("--restart") { Description = "Restart even where a swap in RUN is possible." };

    /// <summary>An option that the command does not have keeps its default.</summary>
    public Request Read(Verb verb, ParseResult call) => new(verb)
    {
        Name = call.GetValue(Name),
        IsDryRun = call.GetValue(DryRun),
        Agrees = call.GetValue(Yes),
        Restarts = call.GetValue(Restart),
        TrialTime = call.GetValue(Trial) ?? Request.UsualTrialTime,
    };

    /// <summary>Gives a request to the executable on the one <see cref="Board"/>.</summary>
    /// <returns>The exit code.</returns>
    public async Task<int> ManageAsync(ParseResult call, Request request, IRemoteShell shell, CancellationToken cancellation)
    {
        using ShutdownSignals interrupt = new(cancellation);
        try
        {
            return await new RemoteBoard(call.GetRequiredValue(Board), shell).ManageAsync(request, interrupt.Token) ? ExitCode.Success : ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            // That is how following the logs ends.
            return request.Follows ? ExitCode.Success : ExitCode.BadInput;
        }
    }

    /// <summary>Reads an option's words as the executable does, so that a wrong call never reaches a board.</summary>
    public static T? Parse<T>(ArgumentResult result, Func<string[], T> parse)
    {
        try
        {
            return parse([.. result.Tokens.Select(token => token.Value)]);
        }
        catch (FormatException exception)
        {
            result.AddError(exception.Message);
            return default;
        }
    }
}
