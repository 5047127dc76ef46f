using LogoGen.Cli.Building;
using LogoGen.Cli.Loading;
using LogoGen.Cli.Proving;

namespace LogoGen.Cli.Deploying;

/// <summary>What is to be deployed: a program, a C# project or a finished executable. It is built once for each kind of machine.</summary>
internal sealed class Shipment
{
    private readonly string _name;
    private readonly IApplication? _application;
    private readonly List<BoardExecutable> _built = [];

    private Shipment(string name, IApplication? application) => (_name, _application) = (name, application);

    /// <param name="path">What the command line names.</param>
    /// <param name="boardPath">The board file of a program; null for the one beside it.</param>
    /// <param name="rulesPath">The same for its rules file.</param>
    /// <param name="diagnostics">Takes those of a program.</param>
    /// <param name="cancellation">Ends the proofs.</param>
    /// <returns>Null if it is a program with errors, or with a rule that fails.</returns>
    /// <exception cref="CommandException">It is nothing that can be deployed.</exception>
    public static Shipment? Read(string path, string? boardPath, string? rulesPath, TextWriter diagnostics, CancellationToken cancellation)
    {
        UserProject? project = UserProject.Find(path);
        if (project is null && !BoardExecutable.IsOne(path))
        {
            return ProgramReader.Read(path, diagnostics) is { } program
                && BoardReader.Read(program, path, boardPath, diagnostics) is { } board
                && ToolProver.Admits(program, rulesPath, diagnostics, cancellation)
                ? new Shipment(path, new ApplicationProject(new BoardCode(board)))
                : null;
        }

        if (boardPath is not null)
        {
            throw new CommandException(ExitCode.WrongCall, $"--board goes with a program file. {path} has its board file in it.");
        }

        if (rulesPath is not null)
        {
            throw new CommandException(ExitCode.WrongCall, $"--rules goes with a program file. The rules of {path} are proved when it is built.");
        }

        Shipment shipment = new(path, project);
        if (project is null)
        {
            shipment._built.Add(BoardExecutable.Read(path, path));
        }

        return shipment;
    }

    /// <exception cref="CommandException">There is none for such a machine, and none can be built.</exception>
    public async Task<byte[]> GetExecutableAsync(MachineKind machine, TextWriter progress, CancellationToken cancellation)
    {
        if (_built.Find(executable => executable.Machine == machine) is { } built)
        {
            return built.Bytes;
        }

        if (_application is null)
        {
            throw new CommandException(
                ExitCode.BadInput, $"{_name} is built for {_built[0].Machine?.Runtime ?? "another kind of machine"}, and the board is {machine.Runtime}.");
        }

        if (machine == MachineKind.Arm)
        {
            throw new CommandException(
                ExitCode.BadInput,
                "The board has a 32-bit system. Give it a 64-bit one, or publish a C# project for linux-arm as a single file, and deploy that file.");
        }

        using WorkFolder folder = new();
        Toolchain tools = await Toolchain.FindAsync(BuildTarget.Choose(machine.Runtime, BuildTarget.Host), folder, cancellation);
        _built.Add(BoardExecutable.Read(await _application.PublishAsync(tools, progress, cancellation), _name));
        return _built[^1].Bytes;
    }
}
