using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>The tables. Each database has a subclass, because each needs migrations of its own.</summary>
public abstract class SolverDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<JobStateRow> JobStates => Set<JobStateRow>();

    public DbSet<InputRow> Inputs => Set<InputRow>();

    public DbSet<TourRow> Tours => Set<TourRow>();

    public DbSet<PassRow> Passes => Set<PassRow>();

    public DbSet<WorkerRow> Workers => Set<WorkerRow>();

    public DbSet<ProgressRow> Progress => Set<ProgressRow>();

    internal DbSet<EventRow> Events => Set<EventRow>();

    internal DbSet<ReplanRow> Replans => Set<ReplanRow>();

    internal DbSet<ProblemRow> Problems => Set<ProblemRow>();

    internal DbSet<ExtensionRow> Extensions => Set<ExtensionRow>();

    internal DbSet<EndedSessionRow> EndedSessions => Set<EndedSessionRow>();

    internal DbSet<AddressRow> Addresses => Set<AddressRow>();

    internal DbSet<KeyRow> Keys => Set<KeyRow>();

    internal DbSet<WebhookCallRow> WebhookCalls => Set<WebhookCallRow>();

    /// <summary>The ids of the jobs that are optimising days.</summary>
    public IQueryable<Guid?> JobsOfDays => Days.Where(day => day.JobId != null).Select(day => day.JobId);

    internal DbSet<DayRow> Days => Set<DayRow>();

    internal DbSet<DayEventRow> DayEvents => Set<DayEventRow>();

    internal DbSet<DayPlaceRow> DayPlaces => Set<DayPlaceRow>();

    internal DbSet<DayLinkRow> DayLinks => Set<DayLinkRow>();

    internal DbSet<DayPictureRow> DayPictures => Set<DayPictureRow>();

    internal DbSet<SettingRow> Settings => Set<SettingRow>();

    /// <summary>Waits for a lock that every process shares, and holds it until the transaction ends.</summary>
    internal abstract Task LockAsync(string name, CancellationToken cancellation);

    /// <summary>The database's clock: the only one that all machines agree on.</summary>
    public abstract Task<DateTime> NowAsync(CancellationToken cancellation);

    /// <summary>Gives the disk back the space of deleted rows. Call it outside a transaction.</summary>
    internal abstract Task ReclaimSpaceAsync(CancellationToken cancellation);

    /// <summary>A transaction that fails is repeated whole, so savepoints would only cost two round trips.</summary>
    internal Task<IDbContextTransaction> BeginAsync(CancellationToken cancellation)
    {
        Database.AutoSavepointsEnabled = false;
        return Database.BeginTransactionAsync(cancellation);
    }

    /// <summary>Moves a locked job to a state, unless it is there, and records that it did.</summary>
    internal void Enter(JobRow job, JobState state, DateTime now)
    {
        if (job.State != state)
        {
            var entered =
                new JobStateRow { JobId = job.Id, Number = ++job.StateChanges, State = state, EnteredAt = now };
            job.State = state;
            job.EndedAt = entered.EndedAt;
            JobStates.Add(entered);
        }
    }

    /// <summary>
    /// Locks a job until the transaction ends, and gives it for changing. That waits for all who hold a part of it, and
    /// keeps them out; so nothing is stored after the job's end.
    /// </summary>
    internal async Task<JobRow?> LockJobAsync(Guid id, CancellationToken cancellation)
    {
        await LockAsync(JobLock(id), cancellation);
        return await Jobs.AsTracking().SingleOrDefaultAsync(job => job.Id == id, cancellation);
    }

    /// <summary>Locks one input for changing, beside the job's other inputs, and gives the time.</summary>
    internal Task<DateTime> LockInputAsync(Guid jobId, long inputId, CancellationToken cancellation) =>
        LockPartAsync(JobLock(jobId), $"input {inputId}", cancellation);

    /// <summary>Locks a job's upload, and with it the inputs that have not arrived yet, and gives the job.</summary>
    internal async Task<JobRow?> LockUploadAsync(Guid jobId, CancellationToken cancellation)
    {
        await LockPartAsync(JobLock(jobId), $"upload {jobId}", cancellation);
        return await Jobs.AsTracking().SingleOrDefaultAsync(job => job.Id == jobId, cancellation);
    }

    /// <summary>Locks a day until the transaction ends, and gives it for changing.</summary>
    internal virtual async Task<DayRow?> LockDayAsync(Guid id, CancellationToken cancellation)
    {
        await LockAsync($"day {id}", cancellation);
        return await Days.AsTracking().SingleOrDefaultAsync(day => day.Id == id, cancellation);
    }

    /// <summary>Lets one process at a time hand out passes. Take it before any job's lock.</summary>
    internal Task LockSchedulerAsync(CancellationToken cancellation) => LockAsync("scheduler", cancellation);

    /// <summary>Keeps a problem from being deleted while an input takes it. Take it before any job's lock.</summary>
    internal Task LockProblemAsync(string hash, CancellationToken cancellation) =>
        LockAsync($"city {hash}", cancellation);

    /// <summary>
    /// Takes one lock shared and then another alone, both until the transaction ends, and gives the time.
    /// </summary>
    private protected abstract Task<DateTime> LockPartAsync(string whole, string part, CancellationToken cancellation);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var jobs = modelBuilder.Entity<JobRow>().ToTable("jobs");
        jobs.Property(job => job.State).HasConversion<string>();
        jobs.HasIndex(job => job.IdempotencyKey).IsUnique();
        jobs.HasIndex(job => job.CreatedAt);
        jobs.HasIndex(job => job.EndedAt);

        var labels = modelBuilder.Entity<JobLabelRow>().ToTable("job_labels");
        labels.HasKey(label => new { label.JobId, label.Text });
        labels.HasOne<JobRow>().WithMany(job => job.Labels).HasForeignKey(label => label.JobId);

        var states = modelBuilder.Entity<JobStateRow>().ToTable("job_states");
        states.HasKey(state => new { state.JobId, state.Number });
        states.Property(state => state.State).HasConversion<string>();
        states.HasOne<JobRow>().WithMany().HasForeignKey(state => state.JobId);

        var extensions = modelBuilder.Entity<ExtensionRow>().ToTable("extensions");
        extensions.HasKey(extension => new { extension.JobId, extension.IdempotencyKey });
        extensions.HasOne<JobRow>().WithMany().HasForeignKey(extension => extension.JobId);

        var inputs = modelBuilder.Entity<InputRow>().ToTable("inputs");
        inputs.HasIndex(input => new { input.JobId, input.Number }).IsUnique();
        inputs.HasIndex(input => input.ShareToken).IsUnique();
        inputs.HasIndex(input => input.CourierToken).IsUnique();
        inputs.HasOne<ProblemRow>().WithMany().HasForeignKey(input => input.CityHash)
            .OnDelete(DeleteBehavior.Restrict);

        var progress = modelBuilder.Entity<ProgressRow>().ToTable("progress");
        progress.HasKey(row => row.InputId);
        progress.HasOne<InputRow>().WithOne().HasForeignKey<ProgressRow>(row => row.InputId);

        var events = modelBuilder.Entity<EventRow>().ToTable("events");
        events.HasKey(row => new { row.InputId, row.Number });
        events.HasOne<InputRow>().WithMany().HasForeignKey(row => row.InputId);

        var replans = modelBuilder.Entity<ReplanRow>().ToTable("replans");
        replans.HasKey(row => row.InputId);
        replans.HasOne<InputRow>().WithOne().HasForeignKey<ReplanRow>(row => row.InputId);

        // The table has problems of every kind, and keeps its released name.
        modelBuilder.Entity<ProblemRow>().ToTable("cities").HasKey(problem => problem.Hash);

        var tours = modelBuilder.Entity<TourRow>().ToTable("tours");
        tours.Property(tour => tour.Driving).HasDefaultValue(TourRow.NoDriving).ValueGeneratedNever();

        modelBuilder.Entity<PassRow>().ToTable("passes");
        modelBuilder.Entity<WorkerRow>().ToTable("workers");
        modelBuilder.Entity<EndedSessionRow>().ToTable("ended_sessions").HasKey(session => session.Hash);
        modelBuilder.Entity<AddressRow>().ToTable("addresses").HasKey(address => address.Key);
        modelBuilder.Entity<SettingRow>().ToTable("settings").HasKey(setting => setting.Key);
        modelBuilder.Entity<WebhookCallRow>().ToTable("webhook_calls").HasIndex(call => call.DueAt);

        var keys = modelBuilder.Entity<KeyRow>().ToTable("api_keys");
        keys.HasIndex(key => key.Name).IsUnique();
        keys.HasIndex(key => key.Hash).IsUnique();

        DescribeDays(modelBuilder);

        // Dashboards and operators write SQL by hand, and PostgreSQL wants any other case quoted.
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(type => type.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        }

        inputs.Property(input => input.StoredKind).HasColumnName("kind");
        inputs.Property(input => input.StoredFormat).HasColumnName("format");
    }

    private static void DescribeDays(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<DayRow>().ToTable("days").HasIndex(day => day.Date);

        var events = modelBuilder.Entity<DayEventRow>().ToTable("day_events");
        events.HasKey(row => new { row.DayId, row.Number });
        events.HasOne<DayRow>().WithMany().HasForeignKey(row => row.DayId);

        var places = modelBuilder.Entity<DayPlaceRow>().ToTable("day_places");
        places.HasKey(row => new { row.DayId, row.Number });
        places.HasOne<DayRow>().WithMany().HasForeignKey(row => row.DayId);

        var links = modelBuilder.Entity<DayLinkRow>().ToTable("day_links");
        links.HasKey(link => link.Token);
        links.HasIndex(link => new { link.DayId, link.IsForVan, link.Subject }).IsUnique();
        links.HasOne<DayRow>().WithMany().HasForeignKey(link => link.DayId);

        var pictures = modelBuilder.Entity<DayPictureRow>().ToTable("day_pictures");
        pictures.HasKey(row => new { row.DayId, row.Van, row.Id });
        pictures.HasOne<DayRow>().WithMany().HasForeignKey(row => row.DayId);
    }

    private static string JobLock(Guid id) => $"job {id}";

    /// <summary>SQLite forgets that a moment is UTC.</summary>
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(
            moment => moment, moment => DateTime.SpecifyKind(moment, DateTimeKind.Utc));
}
