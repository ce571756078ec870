using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Solver.Api.Contracts;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary>The service's routes. Each method makes one try, and fails with a <see cref="ServiceException"/>.</summary>
internal sealed class ServiceClient(Uri server, string? key) : IDisposable
{
    /// <summary>A request that makes no progress for this long has lost its connection without a word.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(60);

    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        ConnectTimeout = TimeSpan.FromSeconds(10),
        UseProxy = !server.IsLoopback,
    })
    {
        BaseAddress = server,
        DefaultRequestHeaders = { Authorization = key is null ? null : new("Bearer", key) },
        Timeout = Timeout.InfiniteTimeSpan,
    };

    /// <summary>The job's page in the web app.</summary>
    public Uri PageOf(Guid id) => new(server, $"jobs/{id}");

    public Task<JobPage> ListAsync(CancellationToken stop) => CallAsync<JobPage>(HttpMethod.Get, "api/jobs", stop);

    public Task<JobView> GetAsync(Guid id, CancellationToken stop) =>
        CallAsync<JobView>(HttpMethod.Get, $"api/jobs/{id}", stop);

    public Task<JobView> CancelAsync(Guid id, CancellationToken stop) =>
        CallAsync<JobView>(HttpMethod.Post, $"api/jobs/{id}/cancel", stop);

    /// <summary>The job that was submitted with this key, if any. It can be found during its upload.</summary>
    public async Task<JobView?> FindAsync(string idempotencyKey, CancellationToken stop)
    {
        var route = $"api/jobs?idempotencyKey={Uri.EscapeDataString(idempotencyKey)}";
        var page = await CallAsync<JobPage>(HttpMethod.Get, route, stop);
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
    public async Task<byte[]> GetTourAsync(Guid id, int inputNumber, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"api/jobs/{id}/inputs/{inputNumber}/tour");
        using var silence = new CancellationTokenSource(LongestSilence);
        using var response = await SendAsync(request, silence.Token, stop);
        return await response.Content.ReadAsByteArrayAsync(stop);
    }

    /// <summary>Streams inputs into the job with this key, which is made, with this time, if there is none.</summary>
    /// <exception cref="UnreadableInputException">An input could not be read, which broke off the upload.</exception>
    public async Task<JobAccepted> SubmitAsync(
        IEnumerable<SourceFile> inputs, TimeSpan time, string idempotencyKey, CancellationToken stop)
    {
        using var silence = new CancellationTokenSource(LongestSilence);
        using var form = new MultipartFormDataContent();
        foreach (var input in inputs)
        {
            form.Add(new InputContent(input, onProgress: () => silence.CancelAfter(LongestSilence)));
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, $"api/jobs?time={Duration.Format(time)}");
        request.Content = form;
        request.Headers.Add("Idempotency-Key", idempotencyKey);
        request.Headers.ExpectContinue = true; // so that a refusal comes before the gigabytes
        using var response = await SendAsync(request, silence.Token, stop);
        return await ReadAsync<JobAccepted>(response, stop) ?? throw NotTheService(response);
    }

    public void Dispose() => _http.Dispose();

    private static async Task<T?> ReadAsync<T>(HttpResponseMessage response, CancellationToken stop)
        where T : class
    {
        try
        {
            return await response.Content.ReadFromJsonAsync<T>(ApiJson.Options, stop);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<T> CallAsync<T>(HttpMethod method, string route, CancellationToken stop)
        where T : class
    {
        using var request = new HttpRequestMessage(method, route);
        using var silence = new CancellationTokenSource(LongestSilence);
        using var response = await SendAsync(request, silence.Token, stop);
        return await ReadAsync<T>(response, stop) ?? throw NotTheService(response);
    }

    /// <summary>Gives a successful answer, read whole.</summary>
    private async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken silence, CancellationToken stop)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(silence, stop);
        HttpResponseMessage response;
        try
        {
            response = await _http.SendAsync(request, either.Token);
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            stop.ThrowIfCancellationRequested();
            var cause = error is OperationCanceledException ? "timed out" : error.GetBaseException().Message;
            throw new ServiceException($"no answer from {server}: {cause}", status: null);
        }

        if (response.IsSuccessStatusCode)
        {
            return response;
        }

        using (response)
        {
            var detail = response.StatusCode == HttpStatusCode.Unauthorized
                ? $"{server} needs {(key is null ? "its" : "another")} API key: set SOLVER_API_KEY, or give --api-key"
                : (await ReadAsync<ProblemDetails>(response, stop))?.Detail;
            throw detail is null ? NotTheService(response) : new ServiceException(detail, response.StatusCode);
        }
    }

    private ServiceException NotTheService(HttpResponseMessage response) => new(
        $"{server} answered {(int)response.StatusCode} {response.ReasonPhrase}, but not as 'solver serve' does",
        response.StatusCode);
}
