using System.Net;

namespace Solver.TestKit.Roads;

/// <summary>Serves a stand-in on a loopback port, one request at a time.</summary>
public sealed class StandInHost : IAsyncDisposable
{
    private readonly HttpListener _listener = new();
    private readonly CancellationTokenSource _closing = new();
    private readonly HttpMessageInvoker _standIn;
    private readonly Task _serving;

    /// <summary>It listens at once.</summary>
    public StandInHost(StandIn standIn)
    {
        _standIn = new(standIn);
        _listener.Prefixes.Add($"{Url}/");
        _listener.Start();
        _serving = Task.Run(ServeAsync);
    }

    /// <summary>Without a slash at its end.</summary>
    public string Url { get; } = Ports.FreeUrl();

    /// <inheritdoc />
    public async ValueTask DisposeAsync()
    {
        // Closing the listener does not end a wait for a request that begins at the same moment.
        await _closing.CancelAsync();
        await _serving;
        _listener.Close();
        _closing.Dispose();
        _standIn.Dispose();
    }

    private async Task ServeAsync()
    {
        while (!_closing.IsCancellationRequested)
        {
            try
            {
                await AnswerAsync(await _listener.GetContextAsync().WaitAsync(_closing.Token));
            }
            catch (Exception error) when (error
                is HttpListenerException or ObjectDisposedException or IOException or OperationCanceledException)
            {
                // The caller has gone, or the host is being closed.
            }
        }
    }

    private async Task AnswerAsync(HttpListenerContext context)
    {
        var asked = context.Request;
        using var request = new HttpRequestMessage(HttpMethod.Parse(asked.HttpMethod), Url + asked.RawUrl);
        request.Content = asked.HasEntityBody ? new StreamContent(asked.InputStream) : null;
        foreach (var name in asked.Headers.AllKeys.OfType<string>())
        {
            request.Headers.TryAddWithoutValidation(name, asked.Headers[name]);
        }

        using var answer = await _standIn.SendAsync(request, _closing.Token);
        context.Response.StatusCode = (int)answer.StatusCode;
        context.Response.Close(await answer.Content.ReadAsByteArrayAsync(), willBlock: true);
    }
}
