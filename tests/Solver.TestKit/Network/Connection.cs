using System.Net.Sockets;

namespace Solver.TestKit.Network;

/// <summary>One TCP connection over a <see cref="Link"/>.</summary>
public sealed class Connection(Socket client, Socket server)
{
    private volatile bool _abandoned;

    internal bool IsAbandoned => _abandoned;

    /// <summary>Closes both ends.</summary>
    public void Cut()
    {
        client.Dispose();
        server.Dispose();
    }

    /// <summary>Lets nothing through from now on, and tells neither end.</summary>
    public void Abandon() => _abandoned = true;
}
