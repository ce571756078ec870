using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Net.ServerSentEvents;
using Microsoft.AspNetCore.Mvc;
using Solver.Api.Contracts;
using Solver.Core.Formats;

namespace Solver.Service.Tests.Support;

/// <summary>The service as a caller sees it.</summary>
internal sealed class ApiClient(string url) : IDisposable
{
    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false })
    {
        BaseAddress = new(url),
        Timeout = Wait.Patience,
    };

    public static MultipartFormDataContent Form(params IEnumerable<InputFile> files)
    {
        var form = new MultipartFormDataContent();
        foreach (var file in files)
        {
            form.Add(new ByteArrayContent(file.Bytes), "files", file.Name);
        }

        return form;
    }

    public static async Task<T> ReadAsync<T>(HttpResponseMessage response, HttpStatusCode status = HttpStatusCode.OK)
    {
        Assert.True(
            response.StatusCode == status,
            $"{response.StatusCode}: {await response.Content.ReadAsStringAsync(Cancellation)}");
        return (await response.Content.ReadFromJsonAsync<T>(ApiJson.Options, Cancellation))!;
    }

    /// <summary>Demands a problem with that status, whose detail holds that text.</summary>
    public static async Task<ProblemDetails> RefusedAsync(
        Task<HttpResponseMessage> request, HttpStatusCode status, string detail)
    {
        using var response = await request;
        var problem = await ReadAsync<ProblemDetails>(response, status);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains(detail, problem.Detail);
        return problem;
    }

    public Task<HttpResponseMessage> SendAsync(
        string method, string path, HttpContent? body, params (string Name, string Value)[] headers)
    {
        var request = new HttpRequestMessage(new(method), path) { Content = body };
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return Http.SendAsync(request, Cancellation);
    }

    public Task<HttpResponseMessage> SendAsync(string method, string path) => SendAsync(method, path, null);

    public Task<HttpResponseMessage> PostJobAsync(HttpContent body, string time = "10m", string? key = null) =>
        SendAsync("POST", $"/api/jobs?time={time}", body, key is null ? [] : [("Idempotency-Key", key)]);

    public async Task<Guid> SubmitAsync(IEnumerable<InputFile> files, string time = "10m", string? key = null) =>
        (await ReadAsync<JobAccepted>(await PostJobAsync(Form(files), time, key), HttpStatusCode.Accepted)).Id;

    public async Task<T> GetAsync<T>(string path) => await ReadAsync<T>(await SendAsync("GET", path));

    /// <summary>Gives the session's cookie, as a request sends it.</summary>
    public async Task<string> SignInAsync(string key)
    {
        using var response = await SendAsync("POST", "/api/session", JsonContent.Create(new SignIn(key)));
        return response.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
    }

    public Task<JobView> JobAsync(Guid id) => GetAsync<JobView>($"/api/jobs/{id}");

    public Task<Improvement[]> HistoryAsync(Guid id) => GetAsync<Improvement[]>($"/api/jobs/{id}/history");

    public async Task<JobView> CancelAsync(Guid id) =>
        await ReadAsync<JobView>(await SendAsync("POST", $"/api/jobs/{id}/cancel"));

    public async Task<JobView> ExtendAsync(Guid id, string time) =>
        await ReadAsync<JobView>(await SendAsync("POST", $"/api/jobs/{id}/extend?time={time}"));

    public Task<JobView> WaitAsync(Guid id, Func<JobView, bool> until) => Wait.ForAsync(() => JobAsync(id), until);

    public Task<JobView> WaitForEndAsync(Guid id) => WaitAsync(id, job => job.EndedAt is not null);

    public Task<JobView> WaitForToursAsync(Guid id, int count) =>
        WaitAsync(id, job => job.Inputs.Count(input => input.BestTime is not null) >= count);

    /// <summary>The job of an upload that is still under way.</summary>
    public async Task<Guid> FindAsync(string key) =>
        (await Wait.ForAsync(() => GetAsync<JobPage>($"/api/jobs?idempotencyKey={key}"), page => page.Jobs.Count == 1))
            .Jobs[0].Id;

    public async Task<IAsyncEnumerable<SseItem<string>>> EventsAsync(Guid id) =>
        SseParser.Create(await Http.GetStreamAsync($"/api/jobs/{id}/events", Cancellation))
            .EnumerateAsync(Cancellation);

    /// <summary>The sum of the series whose line starts with that name and holds that label.</summary>
    public async Task<double> MetricAsync(string name, string label = "") =>
        (await Http.GetStringAsync("/metrics", Cancellation))
        .Split('\n')
        .Where(line => line.StartsWith(name + "{", StringComparison.Ordinal) && line.Contains(label))
        .Select(
            line => double.Parse(line[(line.IndexOf('}') + 1)..].Trim().Split(' ')[0], CultureInfo.InvariantCulture))
        .Aggregate((sum, value) => sum + value);

    /// <summary>
    /// Demands that an ended job's archive holds a legal tour of the shown time for just these inputs.
    /// </summary>
    public async Task AssertLegalOutputsAsync(JobView job, params InputFile[] inputs)
    {
        using var zip = new ZipArchive(
            new MemoryStream(await Http.GetByteArrayAsync($"/api/jobs/{job.Id}/outputs.zip", Cancellation)));
        Assert.Equal(
            inputs.Select(input => OutputNames.For(input.Name)).Order(),
            zip.Entries.Select(entry => entry.FullName).Order());
        foreach (var input in inputs)
        {
            using var text = zip.GetEntry(OutputNames.For(input.Name))!.Open();
            var tour = FileKinds.ReadSolution(text, input.Name);
            Assert.Null(input.Problem.FindFault(tour));
            Assert.Equal(job.Inputs.First(shown => shown.Name == input.Name).BestTime, tour.Time);
        }
    }

    public void Dispose() => Http.Dispose();
}
