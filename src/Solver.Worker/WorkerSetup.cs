using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Solver.Core.Passes;
using Solver.Jobs;
using Solver.Jobs.Messages;

namespace Solver.Worker;

/// <summary>Makes a process a worker.</summary>
internal static class WorkerSetup
{
    public static IServiceCollection AddWorker(this IServiceCollection services, ServiceOptions options) => services
        .AddSingleton(new WorkspaceCache<string>(new MemoryPlan(options.MemoryBytes).CacheBytes))
        .AddSingleton<Searcher>(PassHost.Run)
        .AddSingleton<WorkerMetrics>()
        .AddSingleton(new WorkerHealth(TimeProvider.System))
        .AddSingleton<Presence>()
        .AddSingleton<FailedPasses>()
        .AddSingleton<PassRunner>()
        .AddSingleton<RunningPasses>()
        .AddHostedService<Heartbeat>()
        .AddSingleton(new WorkerIdentity(Guid.NewGuid(), $"{Environment.MachineName}/{Environment.ProcessId}"))
        .AddSingleton(provider =>
        {
            // A queue of its own lets the scheduler send an input back to the worker that holds its workspace.
            var id = provider.GetRequiredService<WorkerIdentity>().Id;
            return new Inbox(
                $"solver.worker.{id:N}", queue => queue.Handler<RunPass>(delivery => Start(provider, delivery)), id);
        });

    /// <summary>
    /// The message is acknowledged at once: from here on the pass's row and the heartbeat stand for it.
    /// </summary>
    private static Task Start(IServiceProvider provider, ConsumeContext<RunPass> delivery)
    {
        provider.GetRequiredService<RunningPasses>().Start(delivery.Message.PassId, PassSource.Queue);
        return Task.CompletedTask;
    }
}
