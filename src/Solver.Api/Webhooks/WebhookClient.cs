using System.Globalization;
using System.Net;
using System.Net.Mime;
using System.Text;
using Solver.Jobs;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Webhooks;

/// <summary>Why the receiver did not accept a call.</summary>
/// <param name="Cause">For the operator. It holds nothing of the address's path, which may be a secret.</param>
/// <param name="Status">What the receiver answered, if it did.</param>
/// <param name="RetryAfter">How long it asked to be left alone.</param>
internal sealed record WebhookFailure(string Cause, HttpStatusCode? Status = null, TimeSpan? RetryAfter = null);

/// <summary>Makes one attempt at a call, signed as Standard Webhooks specifies.</summary>
internal sealed class WebhookClient(WebhookSettings settings) : IDisposable
{
    public static readonly TimeSpan LongestAttempt = TimeSpan.FromSeconds(15);

    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        // A redirect would let someone other than the operator name an address.
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = !settings.Url.IsLoopback,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
    })
    {
        Timeout = LongestAttempt,
        DefaultRequestHeaders = { UserAgent = { new("Solver", productVersion: null) } },
    };

    /// <returns>Null if the receiver accepted the call.</returns>
    public async Task<WebhookFailure?> SendAsync(WebhookCall call, CancellationToken cancellation)
    {
        var id = call.Id.ToString();
        var now = DateTimeOffset.UtcNow;
        var timestamp = now.ToUnixTimeSeconds();
        using var request = new HttpRequestMessage(HttpMethod.Post, settings.Url);
        request.Content = new StringContent(call.Body, Encoding.UTF8, MediaTypeNames.Application.Json);
        request.Headers.Add("webhook-id", id);
        request.Headers.Add("webhook-timestamp", timestamp.ToString(CultureInfo.InvariantCulture));
        request.Headers.Add("webhook-signature", settings.Sign(id, timestamp, call.Body));
        try
        {
            using var answer = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            var retryAfter = answer.Headers.RetryAfter?.Delta ?? answer.Headers.RetryAfter?.Date - now;
            return answer.IsSuccessStatusCode
                ? null
                : new($"The receiver answered {(int)answer.StatusCode}.", answer.StatusCode, retryAfter);
        }
        catch (HttpRequestException error)
        {
            return new($"The receiver could not be reached: {error.GetBaseException().Message}");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new($"The receiver did not answer within {LongestAttempt.TotalSeconds} s.");
        }
    }

    public void Dispose() => _http.Dispose();
}
