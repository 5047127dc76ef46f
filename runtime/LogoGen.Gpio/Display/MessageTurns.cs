namespace LogoGen.Gpio;

/// <summary>Counts the turns of a message that is too tall for the display, and so is shown in parts.</summary>
internal sealed class MessageTurns(TimeProvider time)
{
    private static readonly TimeSpan TimeForEachPart = TimeSpan.FromSeconds(3);

    private string? _message;
    private long _since;

    /// <summary>The turn of the message that is on the screen now. Another message starts at 0.</summary>
    public long Of(string? message)
    {
        if (message != _message)
        {
            (_message, _since) = (message, time.GetTimestamp());
        }

        return time.GetElapsedTime(_since).Ticks / TimeForEachPart.Ticks;
    }
}
