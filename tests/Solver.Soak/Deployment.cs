using System.Net.Http.Json;
using Solver.Api.Contracts;

namespace Solver.Soak;

/// <summary>The real stack: PostgreSQL, RabbitMQ, two APIs behind a load balancer, and four workers.</summary>
internal sealed class Deployment : IAsyncDisposable
{
    public Deployment(WebhookReceiver receiver, Report report)
    {
        Receiver = receiver;
        Node[] Make(int count, string kind, params string[] command) =>
            [.. Enumerable.Range(1, count).Select(n => new Node($"{kind}-{n}", command, Postgres, RabbitMq, report))];
        Apis = Make(2, "api", "serve", "--no-worker", "--webhook", receiver.Url);
        Workers = Make(4, "worker", "worker", "--threads", "1", "--memory", "1GB");
        Balancer = new([.. Apis.Select(api => api.Port)]);
        Http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(Apis[0].Url) };
    }

    public PostgresServer Postgres { get; } = new();

    public RabbitMqServer RabbitMq { get; } = new();

    public WebhookReceiver Receiver { get; }

    public Node[] Apis { get; }

    public Node[] Workers { get; }

    public Node[] Nodes => [.. Apis, .. Workers];

    /// <summary>What <c>solver submit</c> talks to.</summary>
    public Link Balancer { get; }

    /// <summary>Goes straight to an API, for the checks between bursts.</summary>
    public HttpClient Http { get; }

    public async Task StartAsync()
    {
        await Task.WhenAll(Postgres.StartAsync(), RabbitMq.StartAsync());
        Array.ForEach(Nodes, node => node.Start());
        await Task.WhenAll(Nodes.Select(node => node.WaitUntilListeningAsync()));
    }

    /// <summary>
    /// A client behind the load balancer. It waits less long than many faults last, and so hangs up on requests that
    /// the server may yet finish.
    /// </summary>
    public HttpClient CreateImpatientClient() => new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new(Balancer.Url),
        Timeout = TimeSpan.FromSeconds(5),
    };

    public async Task<T> GetAsync<T>(string route) => (await Http.GetFromJsonAsync<T>(route, ApiJson.Options))!;

    public async ValueTask DisposeAsync()
    {
        foreach (var node in Nodes)
        {
            await node.DisposeAsync();
        }

        Http.Dispose();
        Balancer.Dispose();
        await Task.WhenAll(Postgres.DisposeAsync().AsTask(), RabbitMq.DisposeAsync().AsTask());
    }
}
