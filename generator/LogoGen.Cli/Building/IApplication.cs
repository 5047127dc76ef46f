namespace LogoGen.Cli.Building;

/// <summary>Something that becomes the executable of a board.</summary>
internal interface IApplication
{
    /// <param name="tools">What to build with, and for what.</param>
    /// <param name="progress">Is told of each step as it begins.</param>
    /// <param name="cancellation">Ends the work.</param>
    /// <returns>The path of the executable, in the work folder.</returns>
    /// <exception cref="CommandException">The build has failed.</exception>
    Task<string> PublishAsync(Toolchain tools, TextWriter progress, CancellationToken cancellation);
}
