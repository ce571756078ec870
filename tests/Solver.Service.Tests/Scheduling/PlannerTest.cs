using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

/// <summary>A test of the planner, on a cluster that it makes up row by row.</summary>
public abstract class PlannerTest
{
    protected static readonly DateTime Now = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private protected List<WorkerRow> Workers { get; } = [];

    private protected List<JobRow> Jobs { get; } = [];

    private protected List<OpenInput> Inputs { get; } = [];

    private protected List<PassRow> Passes { get; } = [];

    private protected Turns Turns { get; } = new();

    private protected Plan MakePlan() =>
        Planner.Make(new Snapshot(Now, Workers, Passes, Jobs, Inputs), Turns.Update(Inputs));

    private protected WorkerRow AddWorker(
        int threads = 1, long memory = 16_000_000_000, string? version = null, string[]? formats = null)
    {
        var worker = new WorkerRow
        {
            Id = Guid.NewGuid(),
            Name = "",
            Version = version,
            Formats = formats,
            Threads = threads,
            MemoryBytes = memory,
        };
        worker.Listening = true;
        worker.SeenAt = Now;
        Workers.Add(worker);
        return worker;
    }

    private protected JobRow AddJob(int inputs, bool hasTour = true, double spent = 5)
    {
        var job = new JobRow { Id = Guid.NewGuid(), Deadline = Now.AddMinutes(30) };
        Jobs.Add(job);
        Inputs.AddRange(
            Enumerable.Range(Inputs.Count, inputs)
                .Select(id => new OpenInput(id, job.Id, 900, hasTour, spent, 1, null) { Format = new("city", 1) }));
        return job;
    }

    private protected PassRow AddPass(OpenInput input, WorkerRow worker)
    {
        Passes.Add(new()
        {
            Id = Guid.NewGuid(),
            JobId = input.JobId,
            InputId = input.Id,
            WorkerId = worker.Id,
            Threads = 1,
            Seconds = 30,
            StartedAt = Now,
        });
        return Passes[^1];
    }
}
