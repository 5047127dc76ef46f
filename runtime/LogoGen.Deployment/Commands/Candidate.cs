namespace LogoGen.Deployment;

/// <summary>This executable, as a release of a service that it may become.</summary>
internal sealed class Candidate : IDisposable
{
    private const int LowestFreePort = 1024;

    private readonly Service _service;
    private readonly Controller _controller;
    private readonly Footprint _footprint;

    /// <param name="service">The service.</param>
    /// <param name="number">The number that the release has or gets.</param>
    /// <param name="createController">Makes the controller that the executable would run.</param>
    /// <exception cref="DeploymentException">It could not run as a service.</exception>
    public Candidate(Service service, int number, Func<Controller> createController)
    {
        _service = service;
        _controller = CreateWithSecrets(createController);
        MachineIdentity.Require(_controller.Parts.Options.Machine);
        _footprint = _controller.Parts.Describe(_controller.Program.Info, heldFiles: []);
        if (!_controller.Parts.Options.NotifySystemd)
        {
            throw new DeploymentException("A service must report to systemd. Remove 'NotifySystemd: false' from the board file.");
        }

        Release = new Release
        {
            Number = number,
            Executable = service.ExecutableOf(number),
            Program = _controller.Program.Info.Name,
            Installed = DateTimeOffset.UtcNow,
            StateDirectory = ChooseStateDirectory(),
            Groups = DeviceRights.GroupsFor(_footprint.DeviceClasses),
            HasLowPort = _footprint.Ports.Exists(port => port is > 0 and < LowestFreePort),
            Outputs = _footprint.Outputs,
        };
        RequireApartFromOthers();
    }

    public Release Release { get; }

    public IEnumerable<DeviceClass> DeviceClasses => _footprint.DeviceClasses;

    /// <summary>What it would do to the plant as that is now. It can be asked once.</summary>
    /// <param name="state">What systemd says of the service.</param>
    /// <param name="restarts">Whether the user wants no swap.</param>
    public Change Plan(UnitState state, bool restarts)
    {
        Planner planner = new(_controller);
        Release? current = _service.Current;
        if (!state.IsRunning)
        {
            return planner.Start(ChangeKind.Start, ReadStoredState(), current?.Outputs ?? []);
        }

        List<string> obstacles = restarts ? ["--restart was given."] : [];
        if (AskOffer(obstacles) is { } offer)
        {
            return planner.Replace(offer, obstacles);
        }

        return planner.Start(ChangeKind.Restart, ReadStoredState(), current?.Outputs ?? []) with { Obstacles = obstacles };
    }

    public void Dispose() => _controller.Dispose();

    /// <returns>Null, with the reason among the obstacles, if the running process makes none.</returns>
    private Offer? AskOffer(List<string> obstacles)
    {
        try
        {
            if (_service.IsByHand)
            {
                obstacles.Add("The service was installed by hand, as for LogoGen 1.0.");
            }
            else if (_service.Current is { } current && current.StateDirectory != Release.StateDirectory)
            {
                obstacles.Add($"The state folder changes, so NO COUNT is carried over from {_service.StateFolderOf(current)}.");
            }
            else
            {
                return ControlClient.AskOffer(_service.StateFolderOf(Release)) ?? throw new ControllerException("The running process has no socket.");
            }
        }
        catch (ControllerException exception)
        {
            obstacles.Add(exception.Message);
        }

        return null;
    }

    private StoredState? ReadStoredState() => StateStore.Peek(_service.StateFolderOf(Release));

    /// <summary>The service will have the variables of its file of secrets, so the controller is made with them.</summary>
    private Controller CreateWithSecrets(Func<Controller> createController)
    {
        KeyValues secrets = new(File.Exists(_service.SecretsPath) ? File.ReadAllText(_service.SecretsPath) : "");
        foreach (string name in secrets.Keys.Where(name => name.Length > 0))
        {
            Environment.SetEnvironmentVariable(name, secrets[name].Trim('"', '\''));
        }

        try
        {
            return createController();
        }
        catch (ControllerException exception) when (exception.Message.Contains("environment variable", StringComparison.Ordinal))
        {
            throw new DeploymentException($"{exception.Message} The service takes it from a line NAME=secret in {_service.SecretsPath}.");
        }
    }

    private string ChooseStateDirectory()
    {
        if (_controller.StateFolder is not { } folder)
        {
            return _service.Current?.StateDirectory ?? $"logogen/{_service.Name}";
        }

        string below = Path.GetRelativePath(_service.Layout.States, folder).TrimEnd('/');
        return below.Split('/').All(ServiceName.IsValid) && !below.StartsWith("private", StringComparison.Ordinal)
            ? below
            : throw new DeploymentException(
                $"A service cannot have the StateFolder {folder}. Leave that setting out, or choose a folder in {_service.Layout.States} with a plain name.");
    }

    private void RequireApartFromOthers()
    {
        foreach (Service other in Service.All(_service.Layout).Where(other => other.Name != _service.Name && !other.IsByHand))
        {
            if (Release.Outputs.Find(output => other.Current!.Outputs.Exists(taken => taken.Place == output.Place)) is { } shared)
            {
                throw new DeploymentException($"{shared.Owner} is on {shared.Place}, which the service {other.Name} drives. Only one program may.");
            }

            if (other.Current!.StateDirectory == Release.StateDirectory)
            {
                throw new DeploymentException($"The service {other.Name} has the state folder {other.StateFolderOf(Release)}. Give each its own.");
            }
        }
    }
}
