using System.Net.Http.Json;
using Solver.Api.Contracts;
using Solver.Jobs.Ledgers;
using Solver.TestKit;
using Solver.Web.Tests.Support;

[assembly: AssemblyFixture(typeof(Server))]
[assembly: AssemblyFixture(typeof(Chromium))]

namespace Solver.Web.Tests.Support;

/// <summary>One real <c>solver serve</c>, with an API key, for all tests.</summary>
public class Server : IAsyncLifetime
{
    public const string Key = "the-key-of-the-web-tests";

    private readonly TempFolder _data = new();
    private ChildProcess? _process;

    public Server()
    {
        Stranger = new HttpClient { BaseAddress = new Uri(Url) };
        Owner = new HttpClient { BaseAddress = new Uri(Url), DefaultRequestHeaders = { { "X-Api-Key", Key } } };
    }

    public string Url { get; } = Ports.FreeUrl();

    /// <summary>A client with the key.</summary>
    public HttpClient Owner { get; }

    /// <summary>A client without the key.</summary>
    public HttpClient Stranger { get; }

    public async ValueTask InitializeAsync() =>
        _process = await SolverExecutable.StartReadyAsync(Url, ["serve", .. await PrepareAsync()], Key);

    /// <summary>Submits inputs with five minutes, and gives the job's id.</summary>
    public async Task<Guid> SubmitAsync(params (string Name, string Text)[] inputs)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, text) in inputs)
        {
            form.Add(new StringContent(text), "files", name);
        }

        using var response = await Owner.PostAsync("/api/jobs?time=5m", form);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JobAccepted>())!.Id;
    }

    public Task<JobView> WaitAsync(Guid job, Func<JobView, bool> until) =>
        Wait.ForAsync(() => GetAsync<JobView>($"/api/jobs/{job}"), until);

    public async Task DeleteAsync(Guid job)
    {
        using var response = await Owner.DeleteAsync($"/api/jobs/{job}");
        response.EnsureSuccessStatusCode();
    }

    /// <summary>Solves an input that is small enough to be proven, and gives the job's id.</summary>
    public async Task<Guid> SolveAsync(string name, string input)
    {
        var job = await SubmitAsync((name, input));
        await WaitAsync(job, view => view.EndedAt is not null);
        return job;
    }

    /// <summary>Makes a link to a job's first input, and gives its token.</summary>
    public async Task<string> ShareAsync(Guid job, bool courier = false)
    {
        var query = courier ? "?courier=true" : "";
        using var response = await Owner.PutAsync($"/api/jobs/{job}/inputs/1/map/share{query}", null);
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<SharedLink>())!.Token;
    }

    public async Task<T> GetAsync<T>(string path) => (await Owner.GetFromJsonAsync<T>(path, ApiJson.Options))!;

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        Owner.Dispose();
        Stranger.Dispose();
        if (_process is not null)
        {
            await _process.DisposeAsync();
        }

        _data.Dispose();
    }

    /// <summary>Makes what the server needs, and gives its options.</summary>
    protected virtual Task<string[]> PrepareAsync() =>
        Task.FromResult<string[]>(["--data", _data.Path, "--threads", "1"]);
}
