using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Solver.TestKit.Network;

/// <summary>
/// A stretch of network in front of loopback ports, which fails on demand in the ways that real ones do.
/// </summary>
public sealed class Link : IDisposable
{
    /// <summary>
    /// Timers fire late. A wire that was idle for up to this long makes up for it, and so keeps its rate.
    /// </summary>
    private static readonly TimeSpan Burst = TimeSpan.FromMilliseconds(50);

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<Connection, bool> _connections = [];
    private readonly int[] _targetPorts;
    private readonly Lock _wire = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _wireFreeAt;
    private int _turn;

    /// <param name="targetPorts">With several, it balances among those that take the connection.</param>
    public Link(params int[] targetPorts)
    {
        _targetPorts = targetPorts;
        _listener.Start();
        Port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        _ = AcceptAsync();
    }

    /// <summary>The loopback port at its near end.</summary>
    public int Port { get; }

    /// <summary>That port as an HTTP address.</summary>
    public string Url => $"http://127.0.0.1:{Port}";

    /// <summary>While set, every new connection is closed at once.</summary>
    public bool Refuses { get; set; }

    /// <summary>While set, nothing gets through; afterwards all of it does.</summary>
    public bool Stalled { get; set; }

    /// <summary>While set, all connections share this many bytes a second.</summary>
    public double? BytesPerSecond { get; set; }

    /// <summary>What each chunk takes beyond that.</summary>
    public TimeSpan Delay { get; set; }

    /// <summary>Sees each chunk before it is passed on, and may hold it up or break its connection.</summary>
    public Func<Chunk, Task>? Intercept { get; set; }

    /// <summary>Closes every present connection.</summary>
    public void Cut() => _connections.Keys.ToList().ForEach(connection => connection.Cut());

    /// <summary>Makes every present connection die without a word, as when a firewall forgets them.</summary>
    public void Abandon() => _connections.Keys.ToList().ForEach(connection => connection.Abandon());

    /// <summary>
    /// A connection string or URL that names one of the target ports, changed to go through this link.
    /// </summary>
    public string Through(string address) => address.Replace($"={_targetPorts[0]};", $"={Port};")
        .Replace($":{_targetPorts[0]}/", $":{Port}/");

    /// <inheritdoc />
    public void Dispose()
    {
        _listener.Dispose();
        Stalled = false;
        Cut();
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptSocketAsync());
        }
    }

    private async Task RelayAsync(Socket client)
    {
        if (Refuses || await ConnectAsync() is not { } server)
        {
            client.Dispose();
            return;
        }

        var connection = new Connection(client, server);
        client.NoDelay = true;
        _connections[connection] = true;
        await Task.WhenAny(
            PumpAsync(connection, client, server, toServer: true),
            PumpAsync(connection, server, client, toServer: false));

        // The far end of an abandoned connection never learns that the near one has given up.
        if (!connection.IsAbandoned)
        {
            connection.Cut();
            _connections.TryRemove(connection, out _);
        }
    }

    private async Task<Socket?> ConnectAsync()
    {
        var first = Interlocked.Increment(ref _turn);
        foreach (var offset in Enumerable.Range(first, _targetPorts.Length))
        {
            var server = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            try
            {
                await server.ConnectAsync(IPAddress.Loopback, _targetPorts[offset % _targetPorts.Length]);
                return server;
            }
            catch (SocketException)
            {
                server.Dispose();
            }
        }

        return null;
    }

    private async Task PumpAsync(Connection connection, Socket from, Socket to, bool toServer)
    {
        var block = new byte[1 << 16];
        for (long before = 0; await from.ReceiveAsync(block) is > 0 and var count; before += count)
        {
            await (Intercept?.Invoke(new Chunk(connection, toServer, block.AsMemory(0, count), before))
                ?? Task.CompletedTask);
            await Task.Delay(Delay + TimeOnWire(count));
            while (Stalled)
            {
                await Task.Delay(20);
            }

            if (connection.IsAbandoned)
            {
                return;
            }

            await to.SendAsync(block.AsMemory(0, count));
        }
    }

    /// <summary>How long from now until so many bytes have passed, after those that are ahead of them.</summary>
    private TimeSpan TimeOnWire(int bytes)
    {
        lock (_wire)
        {
            var now = _clock.Elapsed;
            _wireFreeAt = BytesPerSecond is { } rate
                ? (_wireFreeAt > now - Burst ? _wireFreeAt : now - Burst) + TimeSpan.FromSeconds(bytes / rate)
                : now;
            return _wireFreeAt > now ? _wireFreeAt - now : TimeSpan.Zero;
        }
    }
}
