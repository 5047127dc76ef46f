namespace LogoGen.Network;

/// <summary>The server's side of a protocol, for one connection. It knows nothing of sockets, and throws for no input.</summary>
internal interface ISession
{
    /// <summary>No request and no reply is longer.</summary>
    int MaxFrameLength { get; }

    /// <summary>The length of the frame that starts the bytes: 0 while that cannot be told, and -1 if they are no frame.</summary>
    int Measure(ReadOnlySpan<byte> received);

    /// <summary>Carries out one whole frame.</summary>
    /// <returns>The length of the reply, which may be 0; -1 to close the connection.</returns>
    int Answer(ReadOnlySpan<byte> frame, Span<byte> reply);

    /// <summary>What the next process needs to go on with the connection; null in the middle of a message.</summary>
    SessionState? Save() => default(SessionState);

    /// <summary>Goes on from the session of another process.</summary>
    void Restore(SessionState state)
    {
    }
}

/// <summary>The lengths that an S7 client has agreed to; both are 0 before it has connected. Modbus has no state.</summary>
internal readonly record struct SessionState(int LongestMessage, int AgreedLength);
