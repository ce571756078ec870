using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Jobs.Storage;

namespace Solver.Api.Cluster;

/// <summary>Shows the cluster.</summary>
internal static class WorkerRoutes
{
    public static void MapWorkerRoutes(this IEndpointRouteBuilder app) =>
        app.MapGet("/api/workers", ListAsync).WithTags("Fleet").WithName("listWorkers")
            .WithSummary("List the workers by name, with what each is running");

    private static Task<List<WorkerView>> ListAsync(Store store, CancellationToken cancellation) => store.ReadAsync(
        async db =>
        {
            var workers = await db.Workers.OrderBy(worker => worker.Name).ToListAsync(cancellation);
            var passes = (await db.Passes.Where(pass => pass.StartedAt != null).OrderBy(pass => pass.StartedAt)
                    .Select(pass => new
                    {
                        pass.WorkerId,
                        View = new RunningPass(
                            pass.JobId, pass.Input.Number, pass.Input.Name, pass.Threads, pass.StartedAt!.Value),
                    })
                    .ToListAsync(cancellation))
                .ToLookup(pass => pass.WorkerId, pass => pass.View);
            var now = await db.NowAsync(cancellation);
            return workers.ConvertAll(worker => new WorkerView(
                worker.Name,
                worker.Version,
                worker.Threads,
                worker.MemoryBytes,
                worker.SeenAt,
                Math.Max(0, Math.Round((now - worker.SeenAt).TotalSeconds, 3)),
                worker.Trouble,
                [.. passes[worker.Id]])
            {
                Formats = [.. worker.ReadableFormats()],
            });
        },
        cancellation);
}
