using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Solver.Jobs;
using StandardWebhooks;
using StandardWebhooks.Diagnostics;

namespace Solver.Service.Tests.Webhooks;

/// <summary>One attempt at a call, as it reached the receiver.</summary>
internal sealed record ReceivedCall(string Id, string Body, bool IsSigned)
{
    public string Type => (string)JsonNode.Parse(Body)!["type"]!;

    public JsonNode Data => JsonNode.Parse(Body)!["data"]!;
}

/// <summary>An integrator's server. It checks signatures with a library that shares no code with Solver.</summary>
internal sealed class WebhookReceiver : IAsyncDisposable
{
    public const string Secret = "whsec_dGhlIHNlY3JldCBvZiBTb2x2ZXIncyBvd24gdGVzdHM=";

    private readonly WebApplication _app;
    private readonly ConcurrentQueue<ReceivedCall> _attempts = [];
    private readonly ConcurrentQueue<ReceivedCall> _accepted = [];
    private Link _link = null!;

    private WebhookReceiver()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _app = builder.Build();
        _app.Run(AnswerAsync);
    }

    public string Url => $"{_link.Url}/hooks/solver";

    public WebhookSettings Settings => new(new(Url), Secret);

    /// <summary>What it answers.</summary>
    public int Status { get; set; } = StatusCodes.Status204NoContent;

    /// <summary>A call that comes meanwhile gets no answer until its sender hangs up.</summary>
    public bool IsSlow { get; set; }

    public bool IsDown
    {
        get => _link.Refuses;
        set
        {
            _link.Refuses = value;
            _link.Cut();
        }
    }

    public IReadOnlyCollection<ReceivedCall> Attempts => _attempts;

    /// <summary>The attempts that it answered with success. A real receiver would have acted on only these.</summary>
    public IReadOnlyCollection<ReceivedCall> Accepted => _accepted;

    public static async Task<WebhookReceiver> StartAsync()
    {
        var receiver = new WebhookReceiver();
        await receiver._app.StartAsync();
        receiver._link = new(new Uri(receiver._app.Urls.Single()).Port);
        return receiver;
    }

    public async ValueTask DisposeAsync()
    {
        _link.Dispose();
        await _app.DisposeAsync();
    }

    /// <summary>The library overlooks the last of several signatures, so it is given one at a time.</summary>
    private static bool IsSigned(string body, IHeaderDictionary headers) =>
        headers["webhook-signature"].ToString().Split(' ').Any(signature => IsSignedBy(signature, body, headers));

    private static bool IsSignedBy(string signature, string body, IHeaderDictionary headers)
    {
        try
        {
            headers["webhook-signature"] = signature;
            new StandardWebhook(Secret).Verify(body, headers);
            return true;
        }
        catch (WebhookVerificationException)
        {
            return false;
        }
    }

    private async Task AnswerAsync(HttpContext http)
    {
        using var reader = new StreamReader(http.Request.Body);
        var body = await reader.ReadToEndAsync();
        var call = new ReceivedCall(http.Request.Headers["webhook-id"]!, body, IsSigned(body, http.Request.Headers));
        var (status, isSlow) = (Status, IsSlow);
        _attempts.Enqueue(call);
        await Task.Delay(isSlow ? Timeout.Infinite : 0, http.RequestAborted);
        http.Response.StatusCode = status;
        http.Response.Headers.Location = Url;
        if (status < StatusCodes.Status300MultipleChoices)
        {
            _accepted.Enqueue(call);
        }
    }
}
