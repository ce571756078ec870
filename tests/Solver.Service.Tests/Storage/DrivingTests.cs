using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Solver.Cli.Service;
using Solver.Core.Passes;
using Solver.Core.Rounds;
using Solver.Core.Tests.Rounds;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Worker;

namespace Solver.Service.Tests.Storage;

/// <summary>Tours of one time in the store, and what is claimed of them.</summary>
public sealed class DrivingTests(Servers servers)
{
    private static readonly InputFile Tied = new("tied.json", TiedRound.Text);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Less_driving_wins_a_tie_in_the_store_in_events_and_in_running_passes(bool onPostgres)
    {
        await using var service =
            await LocalService.StartAsync(ServiceRole.Api, onPostgres ? await servers.NewDatabaseAsync() : null);
        var id = await service.Api.SubmitAsync([Tied]);
        var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;
        await using var events = (await service.Api.EventsAsync(id)).GetAsyncEnumerator(Cancellation);
        await events.MoveNextAsync();
        await service.Store.WriteAsync(
            db => db.Inputs.ExecuteUpdateAsync(
                set => set.SetProperty(row => row.LowerBound, TiedRound.Time), Cancellation),
            Cancellation);

        var stored = new List<bool>();
        var told = new List<long>();
        foreach (var tour in new[] { TiedRound.Zigzag, TiedRound.Zigzag, TiedRound.Straight, TiedRound.Zigzag })
        {
            stored.Add(await OfferAsync(service, input, tour));
            while (told.Count < stored.Count(isStored => isStored) && await events.MoveNextAsync())
            {
                told.AddRange(
                    events.Current.EventType == "tour" ? [(long)JsonNode.Parse(events.Current.Data)!["driving"]!] : []);
            }
        }

        var view = (await service.Api.JobAsync(id)).Inputs[0];
        var path = $"/api/jobs/{id}/inputs/1/tour?time={TiedRound.Time}";
        var shared = new SharedBest(service.Store);
        Assert.Equal([true, false, true, false], stored);
        Assert.Equal([800, 600], told);
        Assert.Equal([800, 600], (await service.Api.HistoryAsync(id)).Select(tour => tour.Driving));
        Assert.Equal((600, TiedRound.Time - 1, false), (view.BestDriving, view.LowerBound, view.Proven));
        Assert.Equal(600, (long)(await service.Api.GetAsync<JsonNode>(path))["summary"]!["duration"]!);
        Assert.Equal(800, (long)(await service.Api.GetAsync<JsonNode>($"{path}&driving=800"))["summary"]!["duration"]!);
        shared.Know(input.Id, TiedRound.Zigzag.Score);
        shared.Hear(TiedRound.Straight.Score);
        await Wait.UntilAsync(() => shared.Solution?.Score.Driving == 600);
    }

    [Fact]
    public async Task A_posted_round_that_has_no_route_yet_is_not_proven()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        await service.AddIdleWorkerAsync();
        var posted = service.Api.SendAsync("POST", "/api/solve?time=1h", new ByteArrayContent(Tied.Bytes));
        var input = await Wait.ForAsync(
            () => service.Store.ReadAsync(db => db.Inputs.SingleOrDefaultAsync(Cancellation), Cancellation),
            row => row?.CityHash is not null);

        await OfferAsync(service, input!, TiedRound.Serving());
        using var cancelled = await service.Api.SendAsync("POST", $"/api/jobs/{input!.JobId}/cancel");

        var summary = (await ApiClient.ReadAsync<JsonNode>(await posted))["summary"]!;
        Assert.Equal("0 0 false", $"{summary["routes"]} {summary["lowerBound"]} {summary["proven"]}");
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public async Task A_proof_of_release_1_1_stands_only_if_its_tour_also_drives_least(bool isLeast, bool onPostgres)
    {
        using var data = new TempFolder();
        var database = onPostgres ? await servers.NewDatabaseAsync() : null;
        Guid id;
        await using (var old = await LocalService.StartAsync(ServiceRole.Api, database, dataFolder: data.Path))
        {
            id = await old.Api.SubmitAsync([Tied]);
            await StoreAsRelease11Async(old, id, isLeast ? TiedRound.Straight : TiedRound.Zigzag);
            Assert.True((await old.Api.JobAsync(id)).Inputs[0].Proven);
        }

        await using (var upgraded = await LocalService.StartAsync(ServiceRole.Api, database, dataFolder: data.Path))
        {
            var view = (await upgraded.Api.JobAsync(id)).Inputs[0];
            var first = await upgraded.Api.GetAsync<JsonNode>($"/api/jobs/{id}/inputs/1/tour?time=200");
            Assert.Equal((TiedRound.Time, isLeast ? 600 : 800), (view.BestTime, view.BestDriving));
            Assert.Equal(isLeast, view.Proven);
            Assert.Equal([200, view.BestDriving], (await upgraded.Api.HistoryAsync(id)).Select(tour => tour.Driving));
            Assert.StartsWith("it would still fit", $"{first["unassigned"]![0]!["reason"]}");
            Assert.Equal(0, (long)first["routes"]![0]!["latest_departure"]!);
        }

        // The job has ended if it was proven for a moment.
        await using var service = await LocalService.StartAsync(postgres: database, dataFolder: data.Path);
        if (!isLeast)
        {
            await service.Api.ExtendAsync(id, "10m");
        }

        var job = await service.Api.WaitAsync(id, job => job.Inputs[0].Proven);
        Assert.Equal(600, job.Inputs[0].BestDriving);
    }

    [Fact]
    public async Task A_worker_carries_on_from_a_tour_that_an_older_one_stored_after_the_upgrade()
    {
        var stored = new TaskCompletionSource();
        await using var service = await LocalService.StartAsync(adjust: services => services.AddSingleton<Searcher>(
            (cache, key, pass, stop) =>
            {
                stored.Task.Wait(stop);
                return PassHost.Run(cache, key, pass, stop);
            }));
        var id = await service.Api.SubmitAsync([Tied]);
        var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;

        // Release 1.1 leaves the driving of the tour before in the input's row.
        await OfferAsync(service, input, TiedRound.Serving(1));
        await OfferAsync(service, input, TiedRound.Zigzag);
        await service.Store.WriteAsync(
            async db =>
            {
                await db.Tours.Where(row => row.Driving == 800).ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.Driving, TourRow.NoDriving), Cancellation);
                await db.Inputs.ExecuteUpdateAsync(set => set.SetProperty(row => row.BestDriving, 200), Cancellation);
            },
            Cancellation);

        stored.SetResult();

        Assert.True((await service.Api.WaitForEndAsync(id)).Inputs[0] is { BestDriving: 600, Proven: true });
        Assert.Equal([200, 800, 600], (await service.Api.HistoryAsync(id)).Select(tour => tour.Driving));
    }

    private static Task<bool> OfferAsync(LocalService service, InputRow input, RoundSolution tour) =>
        service.Get<PassLedger>().OfferAsync(input, Tied.Problem.Check(tour), Cancellation);

    /// <summary>Two tours without their driving, and a proof of the second's time.</summary>
    private static async Task StoreAsRelease11Async(LocalService service, Guid job, RoundSolution best)
    {
        var input = (await service.Store.FindInputAsync(job, 1, Cancellation))!;
        await OfferAsync(service, input, TiedRound.Serving(1));
        await OfferAsync(service, input, best);
        var opening = Pass.Solve(new(Tied.Problem), new(TimeSpan.FromHours(1), LearntState.Empty), null, Cancellation);
        var learnt = opening.Learnt.Resume(Tied.Problem, best).ToBytes();
        await service.Store.WriteAsync(
            async db =>
            {
                await db.Tours.ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.Driving, TourRow.NoDriving), Cancellation);
                await db.Inputs.ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.BestDriving, (long?)null)
                        .SetProperty(row => row.LowerBound, TiedRound.Time)
                        .SetProperty(row => row.StartsAtBest, 1)
                        .SetProperty(row => row.Learnt, learnt),
                    Cancellation);
            },
            Cancellation);
    }
}
