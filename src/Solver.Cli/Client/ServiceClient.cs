using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Jobs.Access;

namespace Solver.Cli.Client;

/// <summary>The service's routes. Each method makes one try, and fails with a <see cref="ServiceException"/>.</summary>
internal sealed class ServiceClient(Uri server, string? key) : IDisposable
{
    /// <summary>
    /// A request that makes no progress for this long has lost its connection without a word. Any longer, and the last
    /// tours before a deadline would not be fetched.
    /// </summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(10);

    /// <summary>An upload shows no progress while a slow link drains the socket's megabytes of buffer.</summary>
    private static readonly TimeSpan LongestUploadSilence = TimeSpan.FromSeconds(60);

    /// <summary>The server packs or deletes all of a job's tours before it says a word.</summary>
    private static readonly TimeSpan LongestWorkOnAJob = TimeSpan.FromMinutes(5);

    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        ConnectTimeout = LongestSilence - TimeSpan.FromSeconds(1),
        UseProxy = !server.IsLoopback,
    })
    {
        BaseAddress = server,
        DefaultRequestHeaders = { Authorization = key is null ? null : new("Bearer", key) },
        Timeout = Timeout.InfiniteTimeSpan,
    };

    /// <summary>The job's page in the web app.</summary>
    public Uri PageOf(Guid id) => new(server, $"jobs/{id}");

    /// <param name="query">The filters and the page, from the question mark on.</param>
    /// <param name="stop">Gives up.</param>
    public Task<JobPage> ListAsync(string query, CancellationToken stop) =>
        CallAsync<JobPage>(HttpMethod.Get, $"api/jobs{query}", stop);

    public Task<JobView> GetAsync(Guid id, CancellationToken stop) =>
        CallAsync<JobView>(HttpMethod.Get, $"api/jobs/{id}", stop);

    public Task<JobView> CancelAsync(Guid id, CancellationToken stop) =>
        CallAsync<JobView>(HttpMethod.Post, $"api/jobs/{id}/cancel", stop);

    public Task<JobView> ExtendAsync(Guid id, TimeSpan time, CancellationToken stop) =>
        CallAsync<JobView>(HttpMethod.Post, $"api/jobs/{id}/extend?time={Duration.Format(time)}", stop);

    public Task DeleteAsync(Guid id, CancellationToken stop) =>
        FetchSlowlyAsync(HttpMethod.Delete, $"api/jobs/{id}", stop);

    /// <summary>A job's best tours, each under the name of its output file.</summary>
    public async Task<ZipArchive> GetOutputsAsync(Guid id, CancellationToken stop) =>
        new(new MemoryStream(await FetchSlowlyAsync(HttpMethod.Get, $"api/jobs/{id}/outputs.zip", stop)));

    /// <summary>The job that was submitted with this key, if any. It can be found during its upload.</summary>
    public async Task<JobView?> FindAsync(string idempotencyKey, CancellationToken stop)
    {
        var page = await ListAsync($"?idempotencyKey={Uri.EscapeDataString(idempotencyKey)}", stop);
        return page.Jobs is [var job] ? await FindAsync(job.Id, stop) : null;
    }

    /// <summary>The job, or null if it is gone.</summary>
    public async Task<JobView?> FindAsync(Guid id, CancellationToken stop)
    {
        try
        {
            return await GetAsync(id, stop);
        }
        catch (ServiceException error) when (error.Status == HttpStatusCode.NotFound)
        {
            return null;
        }
    }

    /// <summary>An input's best tour, as the bytes of its output file.</summary>
    public Task<byte[]> GetTourAsync(Guid id, int inputNumber, CancellationToken stop) =>
        FetchAsync(HttpMethod.Get, $"api/jobs/{id}/inputs/{inputNumber}/tour", stop);

    public Task<List<WorkerView>> WorkersAsync(CancellationToken stop) =>
        CallAsync<List<WorkerView>>(HttpMethod.Get, "api/workers", stop);

    public Task<List<NamedKey>> ListKeysAsync(CancellationToken stop) =>
        CallAsync<List<NamedKey>>(HttpMethod.Get, "api/keys", stop);

    public async Task<MadeKey> AddKeyAsync(KeyRequest key, CancellationToken stop) => Expect<MadeKey>(
        await FetchAsync(HttpMethod.Post, "api/keys", stop, JsonContent.Create(key, options: ApiJson.Options)));

    public Task RevokeKeyAsync(string name, CancellationToken stop) =>
        FetchAsync(HttpMethod.Delete, $"api/keys/{Uri.EscapeDataString(name)}", stop);

    public Task<WebhookCallPage> ListWebhookCallsAsync(CancellationToken stop) =>
        CallAsync<WebhookCallPage>(HttpMethod.Get, "api/webhook-calls", stop);

    public Task RetryWebhookCallsAsync(CancellationToken stop) =>
        FetchAsync(HttpMethod.Post, "api/webhook-calls/retry", stop);

    public Task DiscardWebhookCallAsync(Guid id, CancellationToken stop) =>
        FetchAsync(HttpMethod.Delete, $"api/webhook-calls/{id}", stop);

    /// <summary>Those of some inputs that it holds; null from version 1.0, which takes only plain files.</summary>
    public async Task<IReadOnlyList<string>?> FindHeldAsync(IReadOnlyList<string> hashes, CancellationToken stop)
    {
        try
        {
            var asked = JsonContent.Create(new HeldInputs(hashes), options: ApiJson.Options);
            return Expect<HeldInputs>(await FetchAsync(HttpMethod.Post, "api/inputs/held", stop, asked)).Hashes;
        }
        catch (ServiceException error) when (error.Status is HttpStatusCode.NotFound or HttpStatusCode.MethodNotAllowed)
        {
            return null;
        }
    }

    /// <summary>Streams inputs into the job with this key, which is made, with this time, if there is none.</summary>
    /// <exception cref="UnreadableInputException">An input could not be read, which broke off the upload.</exception>
    public async Task<JobAccepted> SubmitAsync(
        IReadOnlyList<SourceFile> inputs, TimeSpan time, JobTerms terms, CancellationToken stop)
    {
        var parts = await FindHeldAsync([], stop) is null
            ? inputs.Select(input => new UploadPart(input)).ToAsyncEnumerable()
            : InputPacker.PackAsync(inputs, this, stop);
        using var silence = new CancellationTokenSource(LongestUploadSilence);
        var query = $"time={Duration.Format(time)}"
            + (terms.StoppingRules.GapPercent is { } gap ? $"&gap={gap:0.#########}" : "")
            + (terms.StoppingRules.Patience is { } patience ? $"&patience={Duration.Format(patience)}" : "")
            + (terms.Name is { } name ? $"&name={Uri.EscapeDataString(name)}" : "")
            + string.Concat(terms.Labels.Select(label => $"&label={Uri.EscapeDataString(label)}"));
        using var request = new HttpRequestMessage(HttpMethod.Post, $"api/jobs?{query}");
        request.Content = new UploadForm(parts, onProgress: () => silence.CancelAfter(LongestUploadSilence));
        request.Headers.Add("Idempotency-Key", terms.IdempotencyKey);
        request.Headers.ExpectContinue = true; // so that a refusal comes before the gigabytes
        return Expect<JobAccepted>(await SendAsync(request, silence, stop));
    }

    public void Dispose() => _http.Dispose();

    private static bool BrokeOff(Exception error) => error is IOException
        or HttpRequestException { HttpRequestError: HttpRequestError.Unknown or HttpRequestError.ResponseEnded };

    private static T? Parse<T>(byte[] json)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, ApiJson.Options);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static async Task<byte[]> ReadAsync(HttpContent content, Action onProgress, CancellationToken cancellation)
    {
        await using var stream = await content.ReadAsStreamAsync(cancellation);
        using var whole = new MemoryStream();
        var block = new byte[1 << 16];
        while (await stream.ReadAsync(block, cancellation) is > 0 and var count)
        {
            whole.Write(block, 0, count);
            onProgress();
        }

        return whole.ToArray();
    }

    private T Expect<T>(byte[] json)
        where T : class => Parse<T>(json) ?? throw NotTheService(HttpStatusCode.OK);

    private async Task<T> CallAsync<T>(HttpMethod method, string route, CancellationToken stop)
        where T : class => Expect<T>(await FetchAsync(method, route, stop));

    private async Task<byte[]> FetchAsync(
        HttpMethod method, string route, CancellationToken stop, HttpContent? body = null)
    {
        using var request = new HttpRequestMessage(method, route) { Content = body };
        using var silence = new CancellationTokenSource(LongestSilence);
        return await SendAsync(request, silence, stop);
    }

    private async Task<byte[]> FetchSlowlyAsync(HttpMethod method, string route, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(method, route);
        using var silence = new CancellationTokenSource(LongestWorkOnAJob);
        return await SendAsync(request, silence, stop);
    }

    /// <summary>Gives the body of a successful answer.</summary>
    private async Task<byte[]> SendAsync(
        HttpRequestMessage request, CancellationTokenSource silence, CancellationToken stop)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(silence.Token, stop);
        HttpStatusCode status;
        byte[] body;
        try
        {
            using var response = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, either.Token);
            status = response.StatusCode;
            body = await ReadAsync(response.Content, () => silence.CancelAfter(LongestSilence), either.Token);
        }
        catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException)
        {
            stop.ThrowIfCancellationRequested();
            var cause = error is OperationCanceledException ? "timed out" : error.GetBaseException().Message;
            throw new ServiceException($"no answer from {server}: {cause}", status: null)
            {
                NeverConnected = !silence.IsCancellationRequested && !BrokeOff(error),
            };
        }

        if (status is >= HttpStatusCode.OK and < HttpStatusCode.MultipleChoices)
        {
            return body;
        }

        var detail = status == HttpStatusCode.Unauthorized
            ? $"{server} needs {(key is null ? "its" : "another")} API key: set SOLVER_API_KEY, or give --api-key"
            : Parse<ProblemDetails>(body)?.Detail;
        throw detail is null ? NotTheService(status) : new ServiceException(detail, status);
    }

    private ServiceException NotTheService(HttpStatusCode status) => new(
        $"{server} answered {(int)status} {ReasonPhrases.GetReasonPhrase((int)status)}, but not as 'solver serve' does",
        status);
}
