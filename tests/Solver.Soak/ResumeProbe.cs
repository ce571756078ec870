using System.Diagnostics;
using System.Net.Http.Json;
using Npgsql;
using Solver.Api.Contracts;
using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Soak;

/// <summary>
/// Measures how soon search resumes: until a new job has a tour, and each of the workers has been seen alive inside a
/// pass. The job's input is never proven, so there is work for all.
/// </summary>
internal sealed class ResumeProbe(Deployment stack)
{
    private const string SearchingWorkers = """
        SELECT coalesce(array_agg(name), '{}') FROM workers
        WHERE seen_at > $1 AND id IN (SELECT worker_id FROM passes WHERE started_at IS NOT NULL)
        """;

    /// <summary>By then it has long been a violation, and the figure says by how much.</summary>
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(1);

    public async Task<TimeSpan> MeasureAsync()
    {
        var clock = Stopwatch.StartNew();
        var since = DateTime.UtcNow;
        var idle = stack.Workers.Select(worker => $"{Environment.MachineName}/{worker.Process.Id}").ToHashSet();
        var id = await SubmitAsync();
        await using var store = NpgsqlDataSource.Create(stack.Postgres.ConnectionString);
        await using var searching = store.CreateCommand(SearchingWorkers);
        searching.Parameters.AddWithValue(since);
        await Wait.UntilAsync(async () =>
        {
            idle.ExceptWith((string[])(await searching.ExecuteScalarAsync())!);
            return clock.Elapsed > GiveUpAfter
                || (idle.Count == 0
                    && await stack.GetAsync<JobView>($"api/jobs/{id}") is { Inputs: [{ BestTime: > 0 }] });
        });
        var time = clock.Elapsed;
        (await stack.Http.DeleteAsync($"api/jobs/{id}")).EnsureSuccessStatusCode();
        return time;
    }

    /// <summary>Tries again after a 503, as any client should.</summary>
    private async Task<Guid> SubmitAsync()
    {
        using var text = new MemoryStream();
        CityWriter.Write(text, CityGenerator.Generate(new(30, 30, 60), seed: 1));
        using var form =
            new MultipartFormDataContent { { new ByteArrayContent(text.ToArray()), "files", "probe.txt" } };
        using var answer = await Wait.ForAsync(
            () => stack.Http.PostAsync("api/jobs?time=2m", form),
            response => response.StatusCode != System.Net.HttpStatusCode.ServiceUnavailable);
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JobAccepted>(ApiJson.Options))!.Id;
    }
}
