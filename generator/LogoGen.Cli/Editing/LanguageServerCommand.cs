using System.CommandLine;
using LogoGen.Cli.Loading;
using LogoGen.LanguageServer;

namespace LogoGen.Cli.Editing;

// The server has an assembly of its own, so that no other command loads the protocol library.
internal sealed class LanguageServerCommand : ICommand
{
    public Command Create(Streams streams)
    {
        // Many clients add this option unasked.
        Command command = new("lsp", "Run the language server on standard input and output.") { new Option<bool>("--stdio") { Hidden = true } };
        command.SetAction((_, cancellation) =>
            Server.RunAsync(Console.OpenStandardInput(), Console.OpenStandardOutput(), ProgramReader.ResolveAnyProgram, new EditorProver(), cancellation));
        return command;
    }
}
