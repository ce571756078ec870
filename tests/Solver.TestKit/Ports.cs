using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Solver.TestKit;

/// <summary>Loopback ports for servers that must come back at the same address.</summary>
public static class Ports
{
    // Below the range for outgoing connections, one of which could take a port while its server restarts.
    private const int First = 10_000;
    private const int End = 32_000;

    private static readonly ConcurrentDictionary<int, bool> HandedOut = [];

    /// <summary>A port that is free now, and that this process has not handed out before.</summary>
    public static int Free()
    {
        while (true)
        {
            var port = Random.Shared.Next(First, End);
            if (HandedOut.TryAdd(port, true) && CanListen(port))
            {
                return port;
            }
        }
    }

    /// <summary>An address such as <c>http://127.0.0.1:12345</c> on a free port.</summary>
    public static string FreeUrl() => $"http://127.0.0.1:{Free()}";

    private static bool CanListen(int port)
    {
        using var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return true;
        }
        catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            return false;
        }
    }
}
