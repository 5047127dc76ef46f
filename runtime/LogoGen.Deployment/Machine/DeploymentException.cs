namespace LogoGen.Deployment;

/// <summary>Ends a command with a message that says what to do.</summary>
internal sealed class DeploymentException(string message) : Exception(message)
{
    /// <summary>Whether an exception is a failure that the user is told of, and not a fault of this code.</summary>
    public static bool IsExpected(Exception exception) => exception is DeploymentException or ControllerException || StateFolder.IsDiskFailure(exception);
}
