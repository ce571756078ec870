using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Solver.Core.Kinds;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Jobs.Compatibility;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Jobs.Telemetry;

namespace Solver.Worker;

/// <summary>Runs one pass from its row to its result: claim, load, search, store.</summary>
internal sealed partial class PassRunner(
    WorkerIdentity worker,
    Store store,
    PassLedger ledger,
    TourReview review,
    FailedPasses failed,
    WorkerHealth health,
    WorkspaceCache<string> cache,
    Searcher searcher,
    WorkerMetrics metrics,
    Messenger messenger,
    ILogger<PassRunner> logger)
{
    /// <summary>
    /// How many tours may wait for the store. Beyond that the oldest are dropped, being beaten already.
    /// </summary>
    private const int TourBacklog = 4;

    /// <param name="passId">The pass.</param>
    /// <param name="source">See <see cref="PassSource"/>.</param>
    /// <param name="best">Hears of other workers' tours.</param>
    /// <param name="stop">Cuts the search short; what it has found is still stored.</param>
    /// <returns>False if there was no such pass to run.</returns>
    public async Task<bool> RunAsync(Guid passId, string source, SharedBest best, CancellationToken stop)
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
            var result = await SearchAsync(pass, best, () => pass.Input.Job.Deadline - now - clock.Elapsed, stop);
            outcome = stop.IsCancellationRequested ? "stopped" : "completed";
            metrics.Work.Add(result.Work);
            metrics.Legs.Add(result.Legs);
            activity?.SetTag("solver.best_time", result.Learnt.BestTime).SetTag("solver.work", result.Work);
            if (result.Warning is { } warning)
            {
                LogWarning(pass.Input.Number, pass.JobId, warning);
            }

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

    private async Task<PassOutcome> SearchAsync(
        PassRow pass, SharedBest best, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        var input = pass.Input;
        var source = "cache";
        var threads = pass.Threads;
        var givingBack = Task.CompletedTask;
        best.Know(input.Id, input.BestScore);
        var tours = Channel.CreateBounded<CheckedSolution>(
            new BoundedChannelOptions(TourBacklog) { FullMode = BoundedChannelFullMode.DropOldest });

        var exchange = ExchangeFor(pass);

        // The search never waits for a tour to be stored.
        var storing = StoreToursAsync(input, tours.Reader);
        var hosted = new PassInput(input.Name, Load, Prepare, Keep)
        {
            LeastMemoryBytes = ProblemKinds.Named(input.Kind)?.LeastMemoryBytes(input.Size),
            OnSearch = GiveBackAllBut,
        };
        metrics.Occupy(threads);
        try
        {
            var outcome = await SearchThread.RunAsync(() => searcher(cache, input.CityHash!, hosted, stop));
            return exchange is null ? outcome : outcome with { Common = await exchange.CommonAsync() };
        }
        finally
        {
            metrics.Occupy(-threads);
            tours.Writer.Complete();
            await storing;

            // If that failed, the threads were only idle until now.
            await givingBack.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        void Keep(CheckedSolution tour)
        {
            best.Know(input.Id, tour.Score);
            tours.Writer.TryWrite(tour);
        }

        void GiveBackAllBut(int used)
        {
            if (used < threads)
            {
                metrics.Occupy(used - threads);
                threads = used;
                givingBack = ledger.GiveBackThreadsAsync(pass, used, CancellationToken.None);
            }
        }

        // These two run on the search's own thread, which may block.
        Problem Load(CancellationToken _)
        {
            source = "store";
            return LoadAsync(input).GetAwaiter().GetResult();
        }

        PassRequest Prepare(Problem problem)
        {
            metrics.ProblemLoads.Add(1, Signals.Label("source", source));
            var learnt = LearntAsync(input, problem).GetAwaiter().GetResult();
            var jobTimeLeft = timeLeft();
            return new(TimeSpan.FromSeconds(Math.Clamp(jobTimeLeft.TotalSeconds, 0, pass.Seconds)), learnt)
            {
                Outlook = pass.OutlookWith(jobTimeLeft),
                Threads = pass.Threads,
                Share = pass.Share,
                BestElsewhere = () => best.Solution,
                Exchange = exchange,
                StoppingRules = input.Job.StoppingRules,
                MemoryBytes = pass.MemoryBytes,
                Seed = BitConverter.ToUInt64(pass.Id.ToByteArray()),
            };
        }
    }

    /// <summary>In a large cluster, the store could not take the exchanges of all workers.</summary>
    private LearntExchange? ExchangeFor(PassRow pass)
    {
        async Task<LearntState?> MergeAsync(LearntState ours, LearntState common)
        {
            try
            {
                return await ledger.ExchangeAsync(pass, ours, common, CancellationToken.None);
            }
            catch (Exception error)
            {
                // Nothing is lost, since the end of the pass merges it all, and reports a fault that lasts.
                LogNoExchange(pass.Input.Number, pass.JobId, error.GetBaseException().Message);
                return null;
            }
        }

        return pass.Share.Count > 1 && store.KeepsIdleConnections
            ? new(PassLedger.ReadLearnt(pass.Input), (ours, common) => Task.Run(() => MergeAsync(ours, common)))
            : null;
    }

    private async Task<Problem> LoadAsync(InputRow input)
    {
        try
        {
            return await store.LoadProblemAsync(input.CityHash!, CancellationToken.None)
                ?? throw new InvalidDataException("Its city is gone.");
        }
        catch (InvalidDataException error)
        {
            throw new DamagedInputException(error);
        }
    }

    /// <summary>
    /// The stored state, brought up to the best tour: a pass that was lost left its tours but not its state.
    /// </summary>
    private async Task<LearntState> LearntAsync(InputRow input, Problem problem)
    {
        // While a cluster is being upgraded, an older worker may have stored the best tour.
        var wasRestated = await review.RunAsync(input, problem, CancellationToken.None);
        var learnt = PassLedger.ReadLearnt(input) is var read && read.BelongsTo(problem) ? read : LearntState.Empty;
        return learnt.BestScore == input.BestScore && !wasRestated
            ? learnt
            : learnt.Resume(problem, await store.LoadSolutionAsync(input.Id, null, CancellationToken.None));
    }

    private async Task StoreToursAsync(InputRow input, ChannelReader<CheckedSolution> tours)
    {
        var isFirst = input.BestScore is null;
        await foreach (var tour in tours.ReadAllAsync())
        {
            await ThroughOutagesAsync(
                async () => metrics.Tours.Add(await ledger.OfferAsync(input, tour, default) ? 1 : 0));

            // Idle workers may join an input once it has a tour, and should not have to wait for this pass to end.
            if (isFirst)
            {
                messenger.Post(new ThreadsFreed(worker.Id));
                isFirst = false;
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Input {Input} of job {Job}: {Warning}")]
    private partial void LogWarning(int input, Guid job, string warning);

    [LoggerMessage(LogLevel.Debug, "Input {Input} of job {Job}: an exchange has failed: {Reason}")]
    private partial void LogNoExchange(int input, Guid job, string reason);

    [LoggerMessage(LogLevel.Debug, "Input {Input} of job {Job}: {Threads} threads, {Milliseconds} ms, best {Best}.")]
    private partial void LogEnded(int input, Guid job, int threads, long milliseconds, long? best);
}
