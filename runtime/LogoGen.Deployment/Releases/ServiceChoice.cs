namespace LogoGen.Deployment;

/// <summary>Finds the service that a command is about.</summary>
internal static class ServiceChoice
{
    /// <summary>The service that a program is to run as.</summary>
    /// <remarks>A program is added beside another only on request: a file that was merely renamed must not drive the same relays twice.</remarks>
    /// <param name="program">The program's name.</param>
    /// <param name="name">The name that was asked for, if any.</param>
    /// <param name="layout">The board.</param>
    /// <exception cref="DeploymentException">There are several that it might replace.</exception>
    public static Service ForProgram(string program, string? name, Layout layout)
    {
        if (name is not null)
        {
            return new Service(name, layout);
        }

        List<Service> all = Service.All(layout);
        List<Service> namesakes = all.FindAll(service => IsSame(service.IsByHand ? service.Name : service.Current!.Program, program));
        return (namesakes.Count > 0 ? namesakes : all) switch
        {
            [] => new Service(ServiceName.Of(program), layout),
            [Service only] => only,
            var several => throw new DeploymentException(
                $"This board has the services {List(several)}. Say with --name which one {program} replaces, or give it a new name to run beside them."),
        };
    }

    /// <summary>The installed service of a name, or all of them.</summary>
    /// <exception cref="DeploymentException">There is none.</exception>
    public static List<Service> Installed(string? name, Layout layout)
    {
        List<Service> all = Service.All(layout);
        List<Service> chosen = all.FindAll(service => name is null || service.Name == name);
        if (all.Count == 0)
        {
            throw new DeploymentException("No program is installed on this board.");
        }

        return chosen.Count > 0 ? chosen : throw new DeploymentException($"This board has no service {name}. It has {List(all)}.");
    }

    /// <exception cref="DeploymentException">There is none, or there are several and no name.</exception>
    public static Service One(string? name, Layout layout) => Installed(name, layout) switch
    {
        [Service only] => only,
        var several => throw new DeploymentException($"This board has the services {List(several)}. Choose one with --name."),
    };

    private static bool IsSame(string first, string second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);

    private static string List(List<Service> services) => string.Join(", ", services.Select(service => service.Name));
}
