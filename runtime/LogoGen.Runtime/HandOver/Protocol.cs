namespace LogoGen;

/// <summary>The messages on a controller's socket. Those of a hand-over are in their order; docs/internals/hand-over.md has the whole.</summary>
internal enum MessageKind : byte
{
    // The first five keep their numbers and their form in every version.
    Refusal = 1,
    AskStatus,
    Status,
    AskOffer,
    Hello,
    File,
    Offer,
    Pause,
    Paused,
    Ready,
    State,
    Restored,
    Go,
    Running,
}

internal static class Protocol
{
    /// <summary>Two processes swap only if they have the same. It covers the messages, the notes and the fields of every block.</summary>
    public const int Version = 1;

    /// <summary>The socket in the state folder.</summary>
    public const string SocketName = "control";

    /// <summary>The source of the events in the log.</summary>
    public const string Source = "hand-over";

    /// <summary>How long the new process may take to prepare, which includes the first reading of a slow sensor.</summary>
    public static readonly TimeSpan LongestPreparation = TimeSpan.FromSeconds(45);

    /// <summary>How long slow devices and clients may wait for either process.</summary>
    public static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(5);

    /// <summary>How long the scan waits for each answer of the new process.</summary>
    public static readonly TimeSpan LongestGap = TimeSpan.FromSeconds(1);

    /// <summary>How long the old process may take for a step, or to end.</summary>
    public static readonly TimeSpan LongestAnswer = TimeSpan.FromSeconds(15);
}
