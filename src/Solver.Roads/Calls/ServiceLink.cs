using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Polly;
using Polly.Retry;
using Polly.Timeout;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Roads.Calls;

/// <summary>
/// Asks one server. If that is slow, down, throttling or answering nonsense, it tries a few times more, and then throws
/// a <see cref="RoadServiceException"/>. Thread-safe.
/// </summary>
internal sealed class ServiceLink
{
    public const int MostAttempts = 4;

    /// <summary>For each attempt.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private const int LongestComplaint = 200;

    /// <summary>It doubles with each attempt.</summary>
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(0.5);

    /// <summary>After a 429 that names no time. Three of these outlast a minute's quota.</summary>
    private static readonly TimeSpan QuotaPause = TimeSpan.FromSeconds(21);

    /// <summary>A server that asks for a longer one is not waited for.</summary>
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(61);

    private readonly HttpClient _http;
    private readonly Spacing? _spacing;
    private readonly ResiliencePipeline _retries;
    private readonly ResiliencePipeline _timeout;

    /// <param name="address">The server.</param>
    /// <param name="http">Has no timeout of its own, and follows no redirect.</param>
    /// <param name="clock">Times the pauses.</param>
    /// <param name="spacing">The least pause between two requests, if the server demands one.</param>
    public ServiceLink(ServiceAddress address, HttpClient http, TimeProvider clock, TimeSpan? spacing = null)
    {
        Address = address;
        _http = http;
        _spacing = spacing is { } pause ? new(pause, clock) : null;
        _timeout = new ResiliencePipelineBuilder { TimeProvider = clock }.AddTimeout(Timeout).Build();
        _retries = new ResiliencePipelineBuilder { TimeProvider = clock }.AddRetry(new RetryStrategyOptions
        {
            MaxRetryAttempts = MostAttempts - 1,
            BackoffType = DelayBackoffType.Exponential,
            Delay = FirstPause,
            ShouldHandle = new PredicateBuilder().Handle<PassingFault>(fault => !(fault.Pause > LongestPause)),
            DelayGenerator = attempt => new((attempt.Outcome.Exception as PassingFault)?.Pause),
        }).Build();
    }

    public ServiceAddress Address { get; }

    /// <param name="path">Below the server's address, escaped.</param>
    /// <param name="query">Escaped, or empty.</param>
    /// <param name="body">JSON to post; null for a GET.</param>
    /// <param name="read">Makes sense of an answer, or of a refusal that a retry would not change.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<T> AskAsync<T>(
        string path, string query, JsonNode? body, Func<Reply, T> read, CancellationToken cancellation)
    {
        var text = body?.ToJsonString();
        async ValueTask<T> AttemptAsync(CancellationToken stop)
        {
            using var request = Address.RequestFor(path, query, text);
            using var response = await SendAsync(request, stop);
            return Read(response, await response.Content.ReadAsByteArrayAsync(stop), read);
        }

        try
        {
            return await _retries.ExecuteAsync(
                stop => _spacing?.RunAsync(() => AttemptAsync(stop), stop) ?? AttemptAsync(stop), cancellation);
        }
        catch (PassingFault fault)
        {
            throw Failure(fault.Why);
        }
    }

    /// <param name="what">What the server does wrong, without a subject.</param>
    public RoadServiceException Failure(Message what) =>
        new(new Message("roads.failure", $"{Address.Product} at {Address.Origin} {what}"));

    /// <summary>For a refusal that means nothing more to the caller.</summary>
    public RoadServiceException Refusal(Reply reply) => Failure(reply.Status switch
    {
        HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden =>
            new Message("roads.forbidden", $"refuses the key, or the day's quota is used up: {WordsOf(reply)}"),
        >= HttpStatusCode.MultipleChoices and < HttpStatusCode.BadRequest =>
            new Message("roads.redirects", "sends the request elsewhere; name the address that it has moved to"),
        _ => new Message("roads.refuses", $"refuses the request: {WordsOf(reply)}"),
    });

    private static JsonDocument? ParseIfJson(byte[] bytes)
    {
        try
        {
            return JsonDocument.Parse(bytes);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            return await _timeout.ExecuteAsync(async stop => await _http.SendAsync(request, stop), cancellation);
        }
        catch (TimeoutRejectedException)
        {
            throw new PassingFault(new Message("roads.slow", $"does not answer within {Timeout.TotalSeconds} s"));
        }
        catch (HttpRequestException error)
        {
            var cause = Address.WithoutSecrets(error.GetBaseException().Message);
            throw new PassingFault(new Message("roads.unreachable", $"cannot be reached: {cause}"));
        }
    }

    private T Read<T>(HttpResponseMessage response, byte[] bytes, Func<Reply, T> read)
    {
        using var json = ParseIfJson(bytes);
        var reply = new Reply(response.StatusCode, json?.RootElement ?? default);
        if (reply.Status == HttpStatusCode.TooManyRequests)
        {
            var why = new Message("roads.throttles", $"takes no more requests for now: {WordsOf(reply)}");
            throw new PassingFault(why) { Pause = response.Headers.RetryAfter?.Delta ?? QuotaPause };
        }

        if (reply.Status is >= HttpStatusCode.InternalServerError or HttpStatusCode.RequestTimeout)
        {
            throw new PassingFault(new Message("roads.fails", $"fails: {WordsOf(reply)}"));
        }

        try
        {
            return read(reply);
        }
        catch (Exception error) when (error
            is FormatException or InvalidOperationException or KeyNotFoundException or IndexOutOfRangeException)
        {
            throw new PassingFault(
                new Message("roads.nonsense", "gives an answer that makes no sense; is the address right?"));
        }
    }

    private string WordsOf(Reply reply)
    {
        var complaint = PlainText.Of(Address.WithoutSecrets(reply.Complaint ?? ""));
        var shown = complaint.Length > LongestComplaint ? $"{complaint[..LongestComplaint]}…" : complaint;
        return $"HTTP {(int)reply.Status} {shown}".TrimEnd();
    }

    /// <summary>A fault that the next attempt may not meet.</summary>
    private sealed class PassingFault(Message why) : Exception(why.Text)
    {
        public Message Why => why;

        /// <summary>How long the server wants to be left alone, if it has said that it is asked too much.</summary>
        public TimeSpan? Pause { get; init; }
    }
}
