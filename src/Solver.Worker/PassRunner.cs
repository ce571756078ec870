using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Solver.Core.Cities;
using Solver.Core.Passes;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Jobs.Telemetry;

namespace Solver.Worker;

/// <summary>Runs one pass from its row to its result: claim, load, search, store.</summary>
internal sealed partial class PassRunner(
    WorkerIdentity worker,
    Store store,
    PassLedger ledger,
    FailedPasses failed,
    WorkerHealth health,
    WorkspaceCache<string> cache,
    WorkerMetrics metrics,
    ILogger<PassRunner> logger)
{
    /// <summary>
    /// How many tours may wait for the store. Beyond that the oldest are dropped, being beaten already.
    /// </summary>
    private const int TourBacklog = 4;

    /// <param name="passId">The pass.</param>
    /// <param name="source">See <see cref="PassSource"/>.</param>
    /// <param name="stop">Cuts the search short; what it has found is still stored.</param>
    /// <returns>False if there was no such pass to run.</returns>
    public async Task<bool> RunAsync(Guid passId, string source, CancellationToken stop)
    {
        if (await ledger.ClaimAsync(passId, worker.Id, CancellationToken.None) is not { Pass: var pass, Now: var now })
        {
            return false;
        }

        using var activity = Signals.Traces.StartActivity("run pass")?
            .SetTag("solver.job", pass.JobId).SetTag("solver.input", pass.Input.Number)
            .SetTag("solver.threads", pass.Threads);
        metrics.Claims.Add(1, Signals.Label("source", source));
        metrics.QueueSeconds.Record((now - pass.QueuedAt).TotalSeconds);
        var clock = Stopwatch.StartNew();
        var outcome = "failed";
        try
        {
            var result = await SearchAsync(pass, () => pass.Input.Job.Deadline - now - clock.Elapsed, stop);
            outcome = stop.IsCancellationRequested ? "stopped" : "completed";
            metrics.Work.Add(result.Work);
            metrics.Legs.Add(result.Legs);
            activity?.SetTag("solver.best_time", result.Learnt.BestTime).SetTag("solver.work", result.Work);
            health.Succeeded(pass.Input);
            var spent = clock.Elapsed;
            await ThroughOutagesAsync(() => ledger.CompleteAsync(pass, result, spent, CancellationToken.None));
            LogEnded(pass.Input.Number, pass.JobId, pass.Threads, clock.ElapsedMilliseconds, result.Learnt.BestTime);
        }
        catch (Exception error)
        {
            outcome = "failed";
            activity?.SetStatus(ActivityStatusCode.Error, error.Message);
            await failed.EndAsync(pass, error);
        }
        finally
        {
            metrics.Passes.Add(1, Signals.Label("outcome", outcome));
            metrics.PassSeconds.Record(clock.Elapsed.TotalSeconds);
        }

        return true;
    }

    /// <summary>What a search found is nowhere else, so it is held for as long as the store is away.</summary>
    private static async Task ThroughOutagesAsync(Func<Task> write)
    {
        while (true)
        {
            try
            {
                await write();
                return;
            }
            catch (Exception error) when (error.IsOutage())
            {
                await Task.Delay(TimeSpan.FromSeconds(1));
            }
        }
    }

    private async Task<PassResult> SearchAsync(PassRow pass, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        var tours = Channel.CreateBounded<Tour>(
            new BoundedChannelOptions(TourBacklog) { FullMode = BoundedChannelFullMode.DropOldest });
        var storing = Task.CompletedTask;
        metrics.Occupy(pass.Threads);
        try
        {
            var workspace = await TakeWorkspaceAsync(pass.Input.CityHash!);
            var learnt = await LearntAsync(pass.Input, workspace.City);
            var seconds = Math.Clamp(timeLeft().TotalSeconds, 0, pass.Seconds);
            var request = new PassRequest(TimeSpan.FromSeconds(seconds), learnt)
            {
                Threads = pass.Threads,
                MemoryBytes = pass.MemoryBytes,
                Seed = BitConverter.ToUInt64(pass.Id.ToByteArray()),
            };

            // The search never waits for the database.
            storing = StoreToursAsync(pass.Input, workspace.City, tours.Reader);
            var result = await SearchThread.RunAsync(
                () => Pass.Run(workspace, request, tour => tours.Writer.TryWrite(tour), stop));
            if (!result.Learnt.Proven)
            {
                cache.Return(pass.Input.CityHash!, workspace);
            }

            return result;
        }
        finally
        {
            metrics.Occupy(-pass.Threads);
            tours.Writer.Complete();
            await storing;
        }
    }

    private async Task<Workspace> TakeWorkspaceAsync(string cityHash)
    {
        var held = cache.Take(cityHash);
        metrics.CityLoads.Add(1, Signals.Label("source", held is null ? "store" : "cache"));
        try
        {
            return held ?? new Workspace(
                await store.LoadCityAsync(cityHash, CancellationToken.None)
                    ?? throw new InvalidDataException("Its city is gone."));
        }
        catch (InvalidDataException error)
        {
            throw new DamagedInputException(error);
        }
    }

    /// <summary>
    /// The stored state, brought up to the best tour: a pass that was lost left its tours but not its state.
    /// </summary>
    private async Task<LearntState> LearntAsync(InputRow input, City city)
    {
        var learnt = PassLedger.ReadLearnt(input);
        return learnt.BestTime != input.BestTime
            && await store.LoadTourAsync(input.Id, null, CancellationToken.None) is { } best
            ? learnt.Merge(LearntState.FromTour(city, best))
            : learnt;
    }

    private async Task StoreToursAsync(InputRow input, City city, ChannelReader<Tour> tours)
    {
        await foreach (var tour in tours.ReadAllAsync())
        {
            await ThroughOutagesAsync(
                async () => metrics.Tours.Add(await ledger.OfferAsync(input, city, tour, default) ? 1 : 0));
        }
    }

    [LoggerMessage(LogLevel.Debug, "Input {Input} of job {Job}: {Threads} threads, {Milliseconds} ms, best {Best}.")]
    private partial void LogEnded(int input, Guid job, int threads, long milliseconds, long? best);
}
