namespace LogoGen.Deployment;

/// <summary>The user's terminal.</summary>
internal sealed record Dialog(TextReader Input, TextWriter Output)
{
    /// <summary>Names what the user must agree to, and asks unless that has been answered beforehand.</summary>
    /// <returns>False after a dry run.</returns>
    /// <exception cref="DeploymentException">The user does not agree.</exception>
    public bool Confirm(List<string> concerns, Request request)
    {
        concerns.ForEach(Output.WriteLine);
        if (request.IsDryRun)
        {
            Output.WriteLine("This was a dry run, and nothing has changed.");
            return false;
        }

        if (concerns.Count == 0 || request.Agrees)
        {
            return true;
        }

        Output.Write("Go on? [y/N] ");
        Output.Flush();
        string? answer = Input.ReadLine();
        if (answer is null)
        {
            Output.WriteLine();
            throw new DeploymentException("Nothing has changed, since nobody has answered. A script agrees with --yes.");
        }

        return answer.Trim().ToUpperInvariant() is "Y" or "YES" ? true : throw new DeploymentException("Nothing has changed.");
    }
}
