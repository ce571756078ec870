using Microsoft.EntityFrameworkCore;
using Solver.Cli.Service;
using Solver.Core.Cities;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Core.Tests;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Storage;

/// <summary>The store's promises, on both databases. The test plays the worker.</summary>
public sealed class LedgerTests(Servers servers)
{
    public static TheoryData<bool> OnPostgres => [false, true];

    [Theory]
    [MemberData(nameof(OnPostgres))]
    public async Task Of_tours_that_race_each_stored_one_is_legal_and_faster_than_the_last(bool onPostgres)
    {
        await using var service = await StartAsync(onPostgres);
        var ledger = service.Get<PassLedger>();
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
        var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;
        Task<bool> Offer(Tour tour) => ledger.OfferAsync(input, Sample.City.Check(tour), Cancellation);

        await Assert.ThrowsAsync<InvalidDataException>(() => Offer(new Tour(386, Sample.Answer.Crossings)));
        await Task.WhenAll(Enumerable.Range(0, 24).Select(index => Task.Run(() => Offer(Detoured(12 - (index / 2))))));
        Assert.False(await Offer(Detoured(1)));
        await service.Api.CancelAsync(id);
        Assert.False(await Offer(Sample.Answer));

        var times = (await service.Api.HistoryAsync(id)).Select(tour => tour.Time).ToList();
        Assert.Equal(times.Distinct().OrderDescending(), times);
        var shown = (await service.Api.JobAsync(id)).Inputs[0];
        Assert.Equal((times[0], Detoured(1).Time), (shown.FirstTime, shown.BestTime));
    }

    [Fact]
    public async Task The_gain_counts_from_the_tour_that_replaces_a_stopgap()
    {
        await using var service = await StartAsync(onPostgres: false);
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
        var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;
        var searched = new Tour(Detoured(2).Time, Detoured(2).Crossings) { ReplacesStopgap = true };

        foreach (var tour in new[] { Detoured(9), searched, Detoured(1) })
        {
            await service.Get<PassLedger>().OfferAsync(input, Sample.City.Check(tour), Cancellation);
        }

        var shown = (await service.Api.JobAsync(id)).Inputs[0];
        Assert.Equal((searched.Time, Detoured(1).Time), (shown.FirstTime, shown.BestTime));
    }

    [Theory]
    [MemberData(nameof(OnPostgres))]
    public async Task A_pass_counts_once_and_its_state_is_kept_only_with_its_tour(bool onPostgres)
    {
        await using var service = await StartAsync(onPostgres);
        var ledger = service.Get<PassLedger>();
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
        var worker = new WorkerRow { Id = Guid.NewGuid(), Name = "test", Threads = 1, Listening = true };
        worker.SeenAt = DateTime.UtcNow.AddHours(1);
        await service.Store.WriteAsync(db => db.Workers.AddAsync(worker).AsTask(), Cancellation);
        var queued = await Wait.ForAsync(
            () => service.Store.ReadAsync(db => db.Passes.SingleOrDefaultAsync(), Cancellation),
            pass => pass is not null);

        Assert.Null(await ledger.ClaimAsync(queued!.Id, Guid.NewGuid(), Cancellation));
        var pass = (await ledger.ClaimAsync(queued.Id, worker.Id, Cancellation))!.Pass;
        await ledger.OfferAsync(pass.Input, Sample.City.Check(Detoured(1)), Cancellation);
        var result = new PassOutcome(Sample.Answer, LearntState.FromTour(Sample.City, Sample.Answer), Work: 7, Legs: 1);
        Assert.Null(await ledger.ExchangeAsync(pass, result.Learnt, LearntState.Empty, Cancellation));
        await ledger.CompleteAsync(pass, result, TimeSpan.FromSeconds(2), Cancellation);
        await ledger.CompleteAsync(pass, result, TimeSpan.FromSeconds(2), Cancellation);

        var stored = LearntState.FromTour(Sample.City, Detoured(1));
        Assert.Null(await ledger.ExchangeAsync(pass, stored, LearntState.Empty, Cancellation));
        Assert.False(await ledger.FailAsync(pass, Message.Verbatim("too late"), Cancellation));
        Assert.Null(await ledger.ClaimAsync(pass.Id, worker.Id, Cancellation));
        var input = await service.Store.FindInputAsync(id, 1, Cancellation);
        Assert.True(input is { Passes: 1, Work: 7, SpentSeconds: 2, Failures: 0, Learnt: null });
    }

    [Theory]
    [MemberData(nameof(OnPostgres))]
    public async Task What_a_running_pass_has_exchanged_outlasts_its_failure(bool onPostgres)
    {
        await using var service = await StartAsync(onPostgres);
        var ledger = service.Get<PassLedger>();
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
        await service.AddIdleWorkerAsync();
        var pass = await Wait.ForAsync(
            () => service.Store.ReadAsync(
                db => db.Passes.Include(row => row.Input).SingleOrDefaultAsync(), Cancellation),
            queued => queued is not null);
        await ledger.OfferAsync(pass!.Input, Sample.City.Check(Sample.Answer), Cancellation);
        var learnt = LearntState.FromTour(Sample.City, Sample.Answer);

        var merged = await ledger.ExchangeAsync(pass, learnt, LearntState.Empty, Cancellation);
        await ledger.ReleaseAsync(pass, Cancellation);

        Assert.Equal(learnt.ToBytes(), merged!.ToBytes());
        Assert.Equal(learnt.ToBytes(), (await service.Store.FindInputAsync(id, 1, Cancellation))!.Learnt);
    }

    [Theory]
    [MemberData(nameof(OnPostgres))]
    public async Task Uploads_that_race_store_a_city_once_and_the_migrations_match_the_model(bool onPostgres)
    {
        await using var service = await StartAsync(onPostgres);

        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => service.Api.SubmitAsync([InputFile.Endless(1)])));

        await using var db = service.Store.Open();
        Assert.Equal(1, await db.Problems.CountAsync(Cancellation));
        Assert.Equal(4, await db.Inputs.CountAsync(input => input.CityHash != null, Cancellation));
        Assert.False(db.Database.HasPendingModelChanges());
    }

    [Theory]
    [MemberData(nameof(OnPostgres))]
    public async Task Only_failures_on_every_healthy_worker_give_an_input_up(bool onPostgres)
    {
        await using var service = await StartAsync(onPostgres);
        var ledger = service.Get<PassLedger>();
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
        var workers = Enumerable.Range(0, 2)
            .Select(_ => new WorkerRow { Id = Guid.NewGuid(), Name = "", Threads = 1, Listening = true }).ToList();
        workers.ForEach(worker => worker.SeenAt = DateTime.UtcNow.AddHours(1));
        async Task<InputRow> EndAsync(int times, Guid worker, Func<PassRow, Task<bool>> end)
        {
            for (var turn = 0; turn < times; turn++)
            {
                var input = (await service.Store.FindInputAsync(id, 1, Cancellation))!;
                var pass = new PassRow
                {
                    Id = Guid.NewGuid(),
                    JobId = id,
                    InputId = input.Id,
                    WorkerId = worker,
                    QueuedAt = DateTime.UnixEpoch,
                    StartedAt = DateTime.UtcNow,
                };
                await service.Store.WriteAsync(db => db.Passes.AddAsync(pass).AsTask(), Cancellation);
                Assert.True(await end(pass));
            }

            return (await service.Store.FindInputAsync(id, 1, Cancellation))!;
        }

        await service.Store.WriteAsync(db => db.Workers.AddRangeAsync(workers), Cancellation);
        Task<bool> Fail(PassRow pass) => ledger.FailAsync(pass, Message.Verbatim("broken"), Cancellation);

        var lost = await EndAsync(9, workers[0].Id, pass => ledger.WriteOffAsync(pass, Cancellation));
        Assert.True(lost is { Error: null, Failures: 0, Setbacks: 1 });
        Assert.Null((await EndAsync(9, workers[0].Id, pass => ledger.HandOverAsync(pass, Cancellation))).Error);
        Assert.Null((await EndAsync(4, workers[0].Id, Fail)).Error);
        Assert.EndsWith("5 passes in a row failed. The last: broken", (await EndAsync(1, workers[1].Id, Fail)).Error);

        await service.Api.ExtendAsync(id, "1m");
        var acquitted = await service.Store.FindInputAsync(id, 1, Cancellation);
        Assert.True(acquitted is { Error: null, Failures: 0, Setbacks: 0, FailedWorkers: null });
    }

    [Fact]
    public async Task A_held_input_stops_the_end_of_its_job_but_none_of_the_other_inputs()
    {
        await using var service = await StartAsync(onPostgres: true);
        var id = await service.Api.SubmitAsync([InputFile.Sample(), InputFile.Sample("input_2.txt")]);
        var inputs = await service.Store.ReadAsync(db => db.Inputs.OrderBy(row => row.Id).ToListAsync(), Cancellation);
        Task? cancel = null;

        await service.Store.WriteAsync(
            async db =>
            {
                Assert.Null(cancel);
                await db.LockInputAsync(id, inputs[0].Id, Cancellation);
                Assert.True(
                    await service.Get<PassLedger>()
                        .OfferAsync(inputs[1], Sample.City.Check(Sample.Answer), Cancellation));
                cancel = service.Api.CancelAsync(id);
                await Wait.UntilAsync(() => db.Database
                    .SqlQuery<int>($"SELECT pid AS \"Value\" FROM pg_locks WHERE locktype = 'advisory' AND NOT granted")
                    .AnyAsync());
                Assert.False(cancel.IsCompleted);
            },
            Cancellation);

        await cancel!;
    }

    [Fact]
    public async Task An_upload_is_written_off_only_if_it_has_taken_no_step_since_it_was_last_seen()
    {
        // The service only makes the tables; its scheduler must not play a part.
        var database = await servers.NewDatabaseAsync();
        await (await LocalService.StartAsync(ServiceRole.Api, database)).DisposeAsync();
        using var store = StoreSetup.OnPostgres(database);
        var ledger = new UploadLedger(store);
        var upload = (await ledger.BeginAsync(null, TimeSpan.FromHours(1), StoppingRules.None, Cancellation)).Upload;
        Task<JobRow> JobAsync() => store.ReadAsync(db => db.Jobs.SingleAsync(), Cancellation);
        Func<Task<bool>>[] steps =
        [
            () => ledger.KeepAliveAsync(upload, Cancellation),
            () => ledger.AnnounceAsync(upload, "in", "out", Cancellation),
            () => ledger.AcceptAsync(upload, "in", Sample.City, Cancellation),
        ];

        foreach (var step in steps)
        {
            var seenAt = (await JobAsync()).UploadSeenAt;
            Assert.True(await step());
            Assert.False(await ledger.WriteOffAsync(upload, seenAt, Cancellation));
        }

        Assert.True(await ledger.WriteOffAsync(upload, (await JobAsync()).UploadSeenAt, Cancellation));
        Assert.Equal("The server stopped during the upload.", (await JobAsync()).UploadError);
        Assert.False(await ledger.KeepAliveAsync(upload, Cancellation));
    }

    /// <summary>The sample's answer, after driving to a neighbour and back so many times.</summary>
    private static Tour Detoured(int times)
    {
        var detours = Enumerable.Repeat(Sample.Answer.Crossings.Take(2), times).SelectMany(pair => pair);
        Crossing[] walk = [.. detours, .. Sample.Answer.Crossings];
        return new Tour(Replay.Visits(Sample.City, walk).Last().Arrival, walk);
    }

    private async Task<LocalService> StartAsync(bool onPostgres) =>
        await LocalService.StartAsync(ServiceRole.Api, onPostgres ? await servers.NewDatabaseAsync() : null);
}
