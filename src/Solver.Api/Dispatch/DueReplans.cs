using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Solver.Api.Kinds;
using Solver.Dispatch.Log;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Dispatch;

/// <summary>
/// Works through the re-plans that reports have made due, in the background. It takes all as one batch, and the batch
/// shares a fixed time. So many couriers make each search shorter, and nobody's wait long.
/// </summary>
internal sealed partial class DueReplans(
    ReplanLedger queue, EventLedger ledger, InputKinds kinds, Replans replans, ILogger<DueReplans> logger)
    : BackgroundService
{
    private const int MostInBatch = 50;

    private static readonly TimeSpan BatchTime = TimeSpan.FromSeconds(1);

    /// <summary>
    /// What an input gets even if its batch is late. With less, a search would not get past its setup.
    /// </summary>
    private static readonly TimeSpan LeastSearchTime = TimeSpan.FromMilliseconds(10);

    /// <summary>How long the re-plans of a process that died wait for another.</summary>
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(5);

    /// <summary>How often it looks for re-plans that no request to this process has told it of.</summary>
    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(2);

    private readonly Channel<bool> _wakes =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    /// <summary>Says that a re-plan is due.</summary>
    public void Wake() => _wakes.Writer.TryWrite(true);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(Enumerable.Range(0, replans.Lanes).Select(_ => WorkAsync(stoppingToken)));

    private async Task WorkAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var wasBusy = false;
            try
            {
                wasBusy = await replans.HoldLaneAsync(() => RunBatchAsync(stop), stop);
            }
            catch (Exception) when (stop.IsCancellationRequested)
            {
                // What was claimed is due again when its lease ends.
            }
            catch (Exception error) when (error.IsFromStore())
            {
                LogStoreFailed(error.Message);
            }

            if (!wasBusy)
            {
                await SleepAsync(stop);
            }
        }
    }

    private async Task SleepAsync(CancellationToken stop)
    {
        using var alarm = CancellationTokenSource.CreateLinkedTokenSource(stop);
        alarm.CancelAfter(LookInterval);
        Task woken = _wakes.Reader.ReadAsync(alarm.Token).AsTask();
        await woken.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <returns>Whether any re-plan was due.</returns>
    private async Task<bool> RunBatchAsync(CancellationToken stop)
    {
        var inputs = await queue.ClaimAsync(MostInBatch, Lease, stop);
        if (inputs.Count == 0)
        {
            return false;
        }

        var logs = await ledger.ReadAsync([.. inputs.Select(input => input.Id)], stop);
        var due = inputs.Where(input => logs.GetValueOrDefault(input.Id)?.SeenByReplans is not null).ToList();
        var clock = Stopwatch.StartNew();
        var storing = Task.CompletedTask;
        foreach (var (index, input) in due.Index())
        {
            var fairTime = (BatchTime - clock.Elapsed) / (due.Count - index);
            var time = fairTime > LeastSearchTime ? fairTime : LeastSearchTime;
            var searching = SearchAsync(input, logs[input.Id], time, stop);

            // The last input's plan is stored during this input's search.
            await Task.WhenAll(storing, searching);
            storing = ledger.EndReplanAsync(input, logs[input.Id], (await searching)?.ToJson(), stop);
        }

        await storing;
        return true;
    }

    private async Task<PlanEvent?> SearchAsync(InputRow input, StoredLog stored, TimeSpan time, CancellationToken stop)
    {
        try
        {
            var rules = await kinds.Of(input).RulesOfAsync(input);
            var record = stored.ToRecord(rules);
            var news = record.EventsAfter(stored.SeenByReplans!.Value);
            return await Replans.SearchAsync(() => rules.Replan(record.Log, news, time, stop));
        }
        catch (Exception error) when (!error.IsFromStore() && !stop.IsCancellationRequested)
        {
            // One input's fault must not end the process or come back for ever. Its order stays.
            LogSearchFailed(error, input.JobId, input.Number);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Re-plans wait for the store: {Cause}")]
    private partial void LogStoreFailed(string cause);

    [LoggerMessage(LogLevel.Error, "Input {Number} of job {Job} could not be re-planned, and keeps its order.")]
    private partial void LogSearchFailed(Exception error, Guid job, int number);
}
