using Microsoft.Extensions.Logging;
using Solver.Core.Problems;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;

namespace Solver.Worker;

/// <summary>The passes that this worker has in hand, from before their claim until their result is stored.</summary>
internal sealed partial class RunningPasses(
    WorkerIdentity worker, PassRunner runner, Store store, Messenger messenger, ILogger<RunningPasses> logger)
{
    private readonly Dictionary<Guid, (Task Run, CancellationTokenSource Stop, SharedBest Best)> _passes = [];
    private bool _closed;

    public IReadOnlyList<Guid> Ids
    {
        get
        {
            lock (_passes)
            {
                return [.. _passes.Keys];
            }
        }
    }

    /// <summary>
    /// Starts a pass, unless it is in hand already. One that has ended has no row, and so fails its claim.
    /// </summary>
    /// <param name="passId">The pass.</param>
    /// <param name="source">See <see cref="PassSource"/>.</param>
    public void Start(Guid passId, string source)
    {
        lock (_passes)
        {
            if (!_closed && !_passes.ContainsKey(passId))
            {
                var stop = new CancellationTokenSource();
                var best = new SharedBest(store);
                _passes[passId] = (Task.Run(() => RunAsync(passId, source, best, stop.Token)), stop, best);
            }
        }
    }

    public void Stop(Guid passId)
    {
        lock (_passes)
        {
            _passes.GetValueOrDefault(passId).Stop?.Cancel();
        }
    }

    public void TellBest(Guid passId, Score? stored)
    {
        lock (_passes)
        {
            _passes.GetValueOrDefault(passId).Best?.Hear(stored);
        }
    }

    /// <summary>Takes no more passes, cuts the running ones short, and waits until their results are stored.</summary>
    public Task CloseAsync()
    {
        lock (_passes)
        {
            _closed = true;
            var passes = _passes.Values.ToList();
            passes.ForEach(pass => pass.Stop.Cancel());
            return Task.WhenAll(passes.Select(pass => pass.Run));
        }
    }

    private async Task RunAsync(Guid passId, string source, SharedBest best, CancellationToken stop)
    {
        var ran = true;
        try
        {
            ran = await runner.RunAsync(passId, source, best, stop);
        }
        catch (Exception error)
        {
            LogUnrecorded(error.GetBaseException().Message);
        }

        lock (_passes)
        {
            _passes.Remove(passId, out var pass);
            pass.Stop.Dispose();
        }

        if (ran)
        {
            messenger.Post(new ThreadsFreed(worker.Id));
        }
    }

    [LoggerMessage(LogLevel.Warning, "A pass could not be recorded, and will be replaced: {Reason}")]
    private partial void LogUnrecorded(string reason);
}
