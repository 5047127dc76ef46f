namespace LogoGen;

/// <summary>Asks the controller that runs on a state folder.</summary>
internal static class ControlClient
{
    private const int NoSuchFile = 2;
    private const int AccessDenied = 13;
    private const int NobodyListens = 111;

    /// <returns>Null if none runs there, or one of a version that has no socket.</returns>
    /// <exception cref="ControllerException">It cannot be asked, or does not answer.</exception>
    public static ControllerStatus? AskStatus(string stateFolder, TimeSpan patience)
    {
        using MessageChannel? channel = Connect(stateFolder);
        channel?.Send(MessageKind.AskStatus, patience);
        return channel is null ? null : ControllerStatus.Read(channel.Receive(MessageKind.Status, patience));
    }

    /// <summary>Gets its offer without taking it up.</summary>
    /// <inheritdoc cref="AskStatus"/>
    public static Offer? AskOffer(string stateFolder)
    {
        using MessageChannel? channel = Connect(stateFolder);
        channel?.Send(MessageKind.AskOffer, Protocol.LongestAnswer, writer => writer.Write(Protocol.Version));
        return channel is null ? null : Offer.Read(channel.Receive(MessageKind.Offer, Protocol.LongestAnswer));
    }

    /// <inheritdoc cref="AskStatus"/>
    public static MessageChannel? Connect(string stateFolder, SharedFiles? files = null, MessageObserver? observer = null)
    {
        try
        {
            return new MessageChannel(LocalSocket.Connect(stateFolder, Protocol.SocketName), "The running process") { Files = files, Observer = observer };
        }
        catch (IOException exception) when (exception.HResult is NoSuchFile or NobodyListens)
        {
            return null;
        }
        catch (IOException exception)
        {
            string reason = exception.HResult == AccessDenied ? "only its own user or root may" : exception.Message;
            throw new ControllerException($"The controller on the state folder {stateFolder} cannot be reached: {reason}.", exception);
        }
    }
}
