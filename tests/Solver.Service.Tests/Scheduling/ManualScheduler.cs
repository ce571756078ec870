using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Solver.Core.Passes;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

/// <summary>
/// The real cycle and ledgers on an embedded store with a fake clock. Nothing runs by itself: the test moves the time,
/// asks for cycles, and plays the uploads and the workers.
/// </summary>
internal sealed class ManualScheduler : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private readonly ServiceProvider _services;

    private ManualScheduler()
    {
        var options = new ServiceOptions { Urls = [], DataFolder = _folder.Path };
        _services = new ServiceCollection()
            .AddLogging()
            .AddMetrics()
            .AddStoreAndBus(options)
            .AddScheduler(options)
            .AddSingleton(_ => StoreSetup.OnSqlite(_folder.Path, Time))
            .BuildServiceProvider();
    }

    public FakeTimeProvider Time { get; } = new();

    public DateTime Now => Time.GetUtcNow().UtcDateTime;

    private Store Store => Get<Store>();

    public static async Task<ManualScheduler> StartAsync()
    {
        var scheduler = new ManualScheduler();
        await scheduler.Get<IStoreStartup>().PrepareAsync(Cancellation);
        return scheduler;
    }

    public T Get<T>()
        where T : notnull => _services.GetRequiredService<T>();

    /// <returns>How soon the cycle wants the next.</returns>
    public Task<TimeSpan> CycleAsync() => Get<Cycle>().RunAsync(Cancellation);

    /// <summary>Lets time pass in the scheduler's sight: with the rarest cycles, and a last one at the end.</summary>
    /// <param name="seconds">How long.</param>
    /// <param name="beating">The workers whose hearts beat meanwhile.</param>
    public async Task WitnessAsync(double seconds, params Guid[] beating)
    {
        var step = Cycle.LongestPause.TotalSeconds;
        for (var left = seconds; left > 0; left -= step)
        {
            Time.Advance(TimeSpan.FromSeconds(Math.Min(left, step)));
            foreach (var worker in beating)
            {
                await BeatAsync(worker);
            }

            await CycleAsync();
        }
    }

    /// <summary>Lets time pass without a cycle, as while the store is away, and then runs one.</summary>
    public Task SufferOutageAsync(double seconds)
    {
        Time.Advance(TimeSpan.FromSeconds(seconds));
        return CycleAsync();
    }

    /// <summary>Begins a job whose first input is whole, and whose upload stays open.</summary>
    public async Task<Upload> BeginUploadAsync()
    {
        var uploads = Get<UploadLedger>();
        var start = await uploads.BeginAsync(null, TimeSpan.FromHours(1), StoppingRules.None, Cancellation);
        await uploads.AnnounceAsync(start.Upload, "input_1.txt", "output_1.txt", Cancellation);
        await uploads.AcceptAsync(start.Upload, "input_1.txt", Core.Tests.Sample.City, Cancellation);
        return start.Upload;
    }

    /// <summary>Makes a job of one input, which is due exactly that long from now.</summary>
    public async Task<Guid> SubmitAsync(double seconds)
    {
        var upload = await BeginUploadAsync();
        await Get<UploadLedger>().EndAsync(upload, shortBecause: null, Cancellation);
        var deadline = Now.AddSeconds(seconds);
        await Store.WriteAsync(
            db => db.Jobs.Where(job => job.Id == upload.JobId)
                .ExecuteUpdateAsync(set => set.SetProperty(job => job.Deadline, deadline)),
            Cancellation);
        return upload.JobId;
    }

    /// <summary>Enrols a worker of one thread, and runs the cycle that gives it a pass.</summary>
    public async Task<PassRow> QueuePassAsync()
    {
        var worker = Guid.NewGuid();
        await BeatAsync(worker);
        await CycleAsync();
        return Assert.Single(await PassesAsync(), pass => pass.WorkerId == worker);
    }

    /// <summary>Enrols a worker of one thread, which takes up a pass.</summary>
    public async Task<PassRow> StartPassAsync()
    {
        var queued = await QueuePassAsync();
        Assert.NotNull(await Get<PassLedger>().ClaimAsync(queued.Id, queued.WorkerId, Cancellation));

        // A claim reads the clock in SQL, where it is the real one.
        var now = Now;
        await Store.WriteAsync(
            db => db.Passes.Where(pass => pass.Id == queued.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(pass => pass.StartedAt, now)),
            Cancellation);
        return queued;
    }

    public Task<JobRow> JobAsync() => Store.ReadAsync(db => db.Jobs.SingleAsync(), Cancellation);

    public Task<List<InputRow>> InputsAsync() =>
        Store.ReadAsync(db => db.Inputs.OrderBy(input => input.Number).ToListAsync(), Cancellation);

    public Task<List<PassRow>> PassesAsync() => Store.ReadAsync(db => db.Passes.ToListAsync(), Cancellation);

    public Task<List<Guid>> WorkersAsync() =>
        Store.ReadAsync(db => db.Workers.Select(worker => worker.Id).ToListAsync(), Cancellation);

    public async ValueTask DisposeAsync()
    {
        await _services.DisposeAsync();
        _folder.Dispose();
    }

    private async Task BeatAsync(Guid worker)
    {
        var row = new WorkerRow { Id = worker, Name = "test", Threads = 1, MemoryBytes = 1 << 30, Listening = true };
        await Get<WorkerLedger>().ReportAsync(row, Cancellation);
    }
}
