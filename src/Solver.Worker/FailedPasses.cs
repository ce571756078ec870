using Microsoft.Extensions.Logging;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Worker;

/// <summary>Ends a pass that threw, and lays the blame on the store, this worker or the input.</summary>
internal sealed partial class FailedPasses(
    PassLedger ledger, WorkerHealth health, Presence presence, ILogger<FailedPasses> logger)
{
    /// <summary>A store that refuses at once would otherwise be asked again as fast as it can answer.</summary>
    private static readonly TimeSpan PauseAfterStoreFault = TimeSpan.FromSeconds(1);

    public async Task EndAsync(PassRow pass, Exception error)
    {
        if (await BlameAsync(pass, error))
        {
            LogFailed(pass.Input.Number, pass.JobId, error);
        }
    }

    /// <returns>False if the pass had been ended already, as by the deleting of its job.</returns>
    private async Task<bool> BlameAsync(PassRow pass, Exception error)
    {
        var input = pass.Input;
        var none = CancellationToken.None;
        if (error.Find<OutOfMemoryException>() is { } shortage)
        {
            // Only the first kind names the input and what it needs; the other comes from storing its results.
            var reason = shortage is InsufficientMemoryException
                ? Message.Of(shortage)
                : new Message("memory.out", $"{input.Name}: out of memory");
            health.RanOutOfMemory(input, reason);
            await TellOfTroubleAsync();
            return await ledger.ReleaseAsync(pass, none);
        }

        if (error.IsFromStore())
        {
            await Task.Delay(PauseAfterStoreFault, none);
            return await ledger.ReleaseAsync(pass, none);
        }

        if (error is DamagedInputException || health.Failed(input, Message.Of(error)))
        {
            return await ledger.FailAsync(pass, Message.Of(error), none);
        }

        await TellOfTroubleAsync();
        return await ledger.HandOverAsync(pass, none);
    }

    /// <summary>Before the pass's threads are free, or the scheduler would fill them with more of the same.</summary>
    private async Task TellOfTroubleAsync()
    {
        if (health.Trouble is { } trouble)
        {
            LogSetAside(trouble.Reason.Text);

            // If this fails, the next heartbeat tells.
            await ((Task)presence.ReportAsync(CancellationToken.None))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Error, "A pass on input {Input} of job {Job} failed.")]
    private partial void LogFailed(int input, Guid job, Exception error);

    [LoggerMessage(LogLevel.Warning, "This worker is set aside: {Reason}")]
    private partial void LogSetAside(string reason);
}
