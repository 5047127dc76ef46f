using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>Serves the socket in a controller's state folder: it tells the status, and hands over. It serves one caller at a time.</summary>
/// <remarks>Create it before the controller starts, and dispose it after the end, which tells a successor that all is let go.</remarks>
internal sealed class ControlServer : IDisposable
{
    private const string SharedName = "control socket";

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);

    private readonly Controller _controller;
    private readonly OfferMaker _offers;
    private readonly Lock _serving = new();
    private LocalSocket? _listener;
    private MessageChannel? _successor;
    private volatile bool _isClosed;

    /// <param name="controller">A controller with a state folder.</param>
    /// <param name="isVirtual">Whether it leaves the plant alone.</param>
    public ControlServer(Controller controller, bool isVirtual)
    {
        _controller = controller;
        _offers = new OfferMaker(controller, isVirtual);
        controller.ScanEnded += Close;
    }

    public MessageObserver? Observer { get; init; }

    private string Folder => _controller.StateFolder!;

    /// <summary>Keeps the socket of the process before, so that callers wait for an answer and are never refused.</summary>
    public void Inherit() => _listener = _controller.Baton.Files.Take(SharedName) is SafeFileHandle socket ? new LocalSocket(socket) : null;

    /// <summary>Call it once the controller has started. A failure is logged, since it is no reason to stop a plant.</summary>
    public void Start()
    {
        lock (_serving)
        {
            if (!_isClosed && (_listener ??= TryListen()) is { } listener)
            {
                _controller.Baton.Files.Add(SharedName, listener.Handle);
                new Thread(() => Run(listener)) { Name = "LogoGen control", IsBackground = true }.Start();
            }
        }
    }

    public void Dispose()
    {
        Close();
        _successor?.Dispose();
    }

    private LocalSocket? TryListen()
    {
        try
        {
            // The folder is locked, so a socket in it is that of a process that was killed.
            File.Delete(Path.Combine(Folder, Protocol.SocketName));
            return LocalSocket.Listen(Folder, Protocol.SocketName);
        }
        catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
        {
            Warn($"No socket can be made in {Folder}, so this process tells no status and cannot be swapped in RUN: {exception.Message}");
            return null;
        }
    }

    /// <summary>Waits for a hand-over that is under way. If it has not succeeded, the devices are then this process's to make safe.</summary>
    private void Close()
    {
        _isClosed = true;
        lock (_serving)
        {
            bool isOurs = _listener is not null && !_controller.Baton.Files.AreShared;
            _listener?.Dispose();
            _listener = null;
            try
            {
                if (isOurs)
                {
                    File.Delete(Path.Combine(Folder, Protocol.SocketName));
                }
            }
            catch (Exception exception) when (StateFolder.IsDiskFailure(exception))
            {
                // The next start removes it.
            }
        }
    }

    private void Run(LocalSocket listener)
    {
        while (!_isClosed && _successor is null)
        {
            if (listener.AwaitReadable(Tick))
            {
                lock (_serving)
                {
                    Serve(_isClosed ? null : listener.Accept());
                }
            }
        }
    }

    private void Serve(LocalSocket? socket)
    {
        if (socket is null)
        {
            // A lack of descriptors must not make this thread spin.
            Thread.Sleep(1);
            return;
        }

        MessageChannel channel = new(socket, "The new process") { Observer = Observer, WhileWaiting = RequireOpen };
        try
        {
            Answer(channel);
        }
        catch (Exception exception)
        {
            // Whatever a caller sends, the plant runs on.
            channel.Refuse(exception.Message);
        }

        if (_successor is null)
        {
            channel.Dispose();
        }
    }

    private void Answer(MessageChannel channel)
    {
        uint user = channel.Peer.User;
        BinaryReader request = channel.ReceiveAny(Protocol.LongestGap, out MessageKind kind);
        if (user != 0 && user != Libc.UserId())
        {
            throw new ControllerException($"Only its own user or root may take over from {_controller.Program.Info.Name}, or ask it anything.");
        }

        if (kind == MessageKind.AskStatus)
        {
            channel.Send(MessageKind.Status, Protocol.LongestGap, ControllerStatus.Of(_controller).Write);
            return;
        }

        RequireVersion(request.ReadInt32());
        if (kind == MessageKind.AskOffer)
        {
            channel.Send(MessageKind.Offer, Protocol.LongestPause, _offers.Make().Write);
        }
        else if (kind == MessageKind.Hello && new HandOver(_controller, _offers, channel).Run())
        {
            _successor = channel;
        }
    }

    private static void RequireVersion(int version)
    {
        if (version != Protocol.Version)
        {
            throw new ControllerException(
                $"The running process is of another version of LogoGen: its hand-over has version {Protocol.Version}, and the new one's has {version}.");
        }
    }

    private void RequireOpen()
    {
        if (_isClosed)
        {
            throw new ControllerException("The running process is ending.");
        }
    }

    private void Warn(string message) => _controller.Log.Write(EventSeverity.Warning, Protocol.Source, message);
}
