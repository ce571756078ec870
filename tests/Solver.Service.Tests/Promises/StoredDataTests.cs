using System.Net;
using System.Net.Http.Json;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using Solver.Api.Contracts;
using Solver.Api.Dispatch;
using Solver.Cli.Service;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.Core.Tests.Formats;
using Solver.Jobs;
using Solver.Jobs.Ledgers;

namespace Solver.Service.Tests.Promises;

/// <summary>
/// Opens what version 1.0 stored: a finished job, and one whose process was killed in mid-pass (its deadline was then
/// moved to the year 2100). Never make these files anew; a version that stores more adds a folder of its own.
/// </summary>
public sealed class StoredDataTests(Servers servers)
{
    [Fact]
    public async Task A_SQLite_file_opens_with_every_tour_whole()
    {
        using var data = new TempFolder();
        File.Copy(PathOf("solver.db"), data.PathOf("solver.db"));

        await using var service = await LocalService.StartAsync(dataFolder: data.Path);

        await AssertWholeAsync(service, "sqlite-tours.txt");
    }

    [Fact]
    public async Task A_PostgreSQL_dump_opens_with_every_tour_whole()
    {
        await using var service = await LocalService.StartAsync(postgres: await RestoreAsync());

        await AssertWholeAsync(service, "postgres-tours.txt");
    }

    [Fact]
    public async Task A_link_of_release_1_0_stays_read_only_beside_a_couriers_link()
    {
        var database =
            await RestoreAsync("UPDATE public.inputs SET share_token = 'made-by-1-0' WHERE best_time = 387;");
        await using var service = await LocalService.StartAsync(ServiceRole.Api, database);
        var http = service.Api.Http;
        var job = (await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs[1].Id;
        var tick = new[] { new { kind = "delivered", time = 1, stop = 0 } };

        using var made = await http.PutAsync($"/api/jobs/{job}/inputs/1/map/share?courier=true", null, Cancellation);
        var token = (await made.Content.ReadFromJsonAsync<SharedLink>(Cancellation))!.Token;
        using var refused = await http.PostAsJsonAsync("/api/shared/made-by-1-0/progress", tick, Cancellation);
        using var first = await http.PostAsJsonAsync($"/api/shared/{token}/progress", tick, Cancellation);
        using var second = await http.PostAsJsonAsync($"/api/shared/{token}/progress", tick, Cancellation);

        Assert.Equal((HttpStatusCode.Forbidden, HttpStatusCode.OK), (refused.StatusCode, second.StatusCode));
        Assert.Single((await service.Api.GetAsync<ProgressView>("/api/shared/made-by-1-0/progress")).Progress.Ticks);
        Assert.Contains("moves", await http.GetStringAsync("/api/shared/made-by-1-0/walk", Cancellation));
    }

    [Fact]
    public async Task A_bound_that_may_rest_on_an_unmeasured_leg_home_is_withdrawn_and_worked_out_again()
    {
        using var data = new TempFolder();
        var city = HandIn.Generate(new CityRecipe(400, 400, 60), team: "old", number: 1, seed: 0);
        var learnt = await File.ReadAllBytesAsync(PathOf("large-map.learnt"), Cancellation);
        Guid id;
        await using (var old = await LocalService.StartAsync(ServiceRole.Api, dataFolder: data.Path))
        {
            id = await old.Api.SubmitAsync([new("input_1.txt", SavedForms.Text(city, CityWriter.Write))]);
            await old.Store.WriteAsync(
                db => db.Inputs.ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.Learnt, learnt).SetProperty(row => row.LowerBound, 444_523)),
                Cancellation);
        }

        Assert.True(LearntState.FromBytes(learnt) is { BestTime: 954_827, LowerBound: 0 });
        await using (var upgraded = await LocalService.StartAsync(ServiceRole.Api, dataFolder: data.Path))
        {
            Assert.Null((await upgraded.Api.JobAsync(id)).Inputs[0].LowerBound);
        }

        await using var service = await LocalService.StartAsync(dataFolder: data.Path);
        var job = await service.Api.WaitAsync(id, job => job.Inputs[0].LowerBound > 400_000);
        Assert.InRange(job.Inputs[0].BestTime!.Value, job.Inputs[0].LowerBound!.Value, 954_827);
    }

    private static string PathOf(string name) =>
        Repository.PathOf($"tests/Solver.Service.Tests/Promises/Stored/1.0/{name}");

    /// <param name="service">The service on the old data.</param>
    /// <param name="toursFile">The input's name and the time of every tour that was stored, one a line.</param>
    private static async Task AssertWholeAsync(LocalService service, string toursFile)
    {
        var api = service.Api;
        var listed = (await api.GetAsync<JobPage>("/api/jobs")).Jobs;
        var unfinished = await api.JobAsync(listed[0].Id);
        var finished = await api.JobAsync(listed[1].Id);
        Assert.Equal((JobState.Running, JobState.Finished), (unfinished.State, finished.State));
        Assert.True(finished.Inputs is [{ BestTime: 387, Proven: true }, { ErrorLine: 1 }]);

        var found = new List<string>();
        foreach (var id in listed.Select(job => job.Id))
        {
            foreach (var tour in await api.HistoryAsync(id))
            {
                var city = new InputFile(tour.Name, await File.ReadAllBytesAsync(PathOf(tour.Name), Cancellation)).City;
                var text = await api.Http.GetStreamAsync(
                    $"/api/jobs/{id}/inputs/{tour.Input}/tour?time={tour.Time}", Cancellation);
                found.Add($"{tour.Name} {(await TourReader.ReadAsync(text, tour.Name, city, Cancellation)).Time}");
            }
        }

        var stored = await File.ReadAllLinesAsync(PathOf(toursFile), Cancellation);
        Assert.True(stored.Length > 2);
        Assert.Empty(stored.Except(found));

        var resumed = await api.WaitAsync(unfinished.Id, job => job.Inputs[0].Passes > unfinished.Inputs[0].Passes);
        Assert.True(resumed.Inputs[0].BestTime <= unfinished.Inputs[0].BestTime);
        await using var db = service.Store.Open();
        Assert.Empty(await db.Database.GetPendingMigrationsAsync(Cancellation));
    }

    /// <summary>A new database with release 1.0's dump, changed by a statement in its schema.</summary>
    private async Task<string> RestoreAsync(string change = "")
    {
        var database = await servers.NewDatabaseAsync();
        await using var source = NpgsqlDataSource.Create(database);
        await using var restore =
            source.CreateCommand($"{await File.ReadAllTextAsync(PathOf("postgres.sql"), Cancellation)}\n{change}");
        await restore.ExecuteNonQueryAsync(Cancellation);
        return database;
    }
}
