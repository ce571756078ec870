using System.Net;
using System.Net.Sockets;

namespace Solver.Deployment.Tests.Client;

/// <summary>Passes connections on to a loopback port, and cuts the first that sends more than a given size.</summary>
internal sealed class CuttingProxy : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly TaskCompletionSource _cut = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly int _targetPort;
    private readonly long _cutAfterBytes;

    public CuttingProxy(int targetPort, long cutAfterBytes)
    {
        (_targetPort, _cutAfterBytes) = (targetPort, cutAfterBytes);
        _listener.Start();
        _ = AcceptAsync();
    }

    public string Url => $"http://{_listener.LocalEndpoint}";

    public bool HasCut => _cut.Task.IsCompleted;

    public void Dispose() => _listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptTcpClientAsync());
        }
    }

    /// <summary>A failure on either side closes both, as a broken network would.</summary>
    private async Task RelayAsync(TcpClient client)
    {
        using (client)
        {
            using var server = new TcpClient();
            await server.ConnectAsync(IPAddress.Loopback, _targetPort);
            var (near, far) = (client.GetStream(), server.GetStream());
            await Task.WhenAny(far.CopyToAsync(near), SendAsync(near, far));
        }
    }

    private async Task SendAsync(Stream from, Stream to)
    {
        var block = new byte[4096];
        for (long sent = 0; await from.ReadAsync(block) is > 0 and var count; sent += count)
        {
            if (sent > _cutAfterBytes && _cut.TrySetResult())
            {
                return;
            }

            await to.WriteAsync(block.AsMemory(0, count));
        }
    }
}
