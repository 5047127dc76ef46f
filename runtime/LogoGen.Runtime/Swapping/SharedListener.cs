using System.Net;
using System.Net.Sockets;
using Microsoft.Win32.SafeHandles;

namespace LogoGen;

/// <summary>A server's listening socket. It goes from process to process, so a client that comes during a swap waits and is not refused.</summary>
/// <param name="protocol">What the server speaks.</param>
/// <param name="endPoint">Where it is to listen.</param>
/// <param name="files">The files of its controller.</param>
internal sealed class SharedListener(string protocol, IPEndPoint endPoint, SharedFiles files)
{
    private const string Kind = "listener ";

    public string Name { get; } = $"{Kind}{protocol} {endPoint}";

    /// <summary>Whether the process before has the port in another way, so that it can be had only once that has ended.</summary>
    public bool MustWait
    {
        get
        {
            List<string> held = files.Pooled.FindAll(name => name.StartsWith(Kind, StringComparison.Ordinal));
            return endPoint.Port != 0 && !held.Contains(Name) && held.Exists(name => name.EndsWith($":{endPoint.Port}", StringComparison.Ordinal));
        }
    }

    /// <summary>A socket from the pool of shared files; null if there is none of that name.</summary>
    public static Socket? Take(SharedFiles files, string name)
    {
        using SafeFileHandle? file = files.Take(name);
        if (file is null)
        {
            return null;
        }

        file.SetHandleAsInvalid();
        return new Socket(new SafeSocketHandle(file.DangerousGetHandle(), ownsHandle: true));
    }

    /// <summary>Takes the socket of the process before, or makes one.</summary>
    /// <exception cref="SocketException">The address cannot be used.</exception>
    public Socket Open()
    {
        Socket? inherited = Take(files, Name);
        Socket socket = inherited ?? new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            if (inherited is null)
            {
                Bind(socket);
            }

            socket.Listen();
            files.Add(Name, socket.SafeHandle);
            return socket;
        }
        catch (SocketException)
        {
            socket.Dispose();
            throw;
        }
    }

    // .NET lets a port be bound again while its old connections linger. Its ReuseAddress would also let two servers share one.
    private void Bind(Socket socket)
    {
        if (endPoint.Address.Equals(IPAddress.IPv6Any))
        {
            socket.DualMode = true;
        }

        socket.Bind(endPoint);
    }
}
