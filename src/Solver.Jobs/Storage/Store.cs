using Microsoft.EntityFrameworkCore;

namespace Solver.Jobs.Storage;

/// <summary>
/// The way into the database. Work is run again on a fresh context when the connection fails, which rides out a
/// restart of PostgreSQL; so it must be safe to repeat even after its commit, whose reply can be lost, and change
/// nothing outside the database. Other projects only read through it, and change rows through the ledgers.
/// </summary>
/// <param name="open">Makes a context. Its queries do not track unless they ask to.</param>
/// <param name="oneWriter">Queues writers in this process, since SQLite would make them sleep and poll.</param>
/// <param name="urgent">See <see cref="Urgent"/>; null where there are no connections to wait for.</param>
public sealed class Store(Func<SolverDb> open, bool oneWriter, Store? urgent = null) : IDisposable
{
    private readonly SemaphoreSlim _writers = new(oneWriter ? 1 : int.MaxValue);

    /// <summary>
    /// The same database for short work on a timer, such as a heartbeat. It has connections of its own, so nothing is
    /// ever ahead of it, and it fails soon instead of trying again.
    /// </summary>
    internal Store Urgent => urgent ?? this;

    /// <summary>Lets two problems travel at a time, so that short statements always find a free connection.</summary>
    internal SemaphoreSlim ProblemDownloads { get; } = new(2);

    internal IdleConnections IdleConnections { get; init; } = new(null);

    /// <summary>False in a cluster that has more workers than the database has connections for.</summary>
    public bool KeepsIdleConnections => IdleConnections.AreKept;

    /// <summary>Says whether connections may stay open between two uses, as they do at first.</summary>
    public void KeepIdleConnections(bool keep)
    {
        foreach (var pool in new[] { IdleConnections, Urgent.IdleConnections }.Where(pool => pool.AreKept != keep))
        {
            pool.AreKept = keep;
            pool.CloseUnlessKept();
        }
    }

    /// <summary>A context for work that must not be repeated.</summary>
    internal SolverDb Open() => open();

    public async Task<T> ReadAsync<T>(Func<SolverDb, Task<T>> read, CancellationToken cancellation)
    {
        IdleConnections.Enter();
        try
        {
            await using var db = open();
            return await db.Database.CreateExecutionStrategy().ExecuteAsync(
                _ =>
                {
                    db.ChangeTracker.Clear();
                    return read(db);
                },
                cancellation);
        }
        finally
        {
            IdleConnections.Leave();
        }
    }

    /// <summary>
    /// Runs statements that each commit by themselves. A process that stalls among them holds no lock meanwhile.
    /// </summary>
    internal async Task<T> ExecuteAsync<T>(Func<SolverDb, Task<T>> statements, CancellationToken cancellation)
    {
        await _writers.WaitAsync(cancellation);
        try
        {
            return await ReadAsync(statements, cancellation);
        }
        finally
        {
            _writers.Release();
        }
    }

    /// <summary>Runs <paramref name="write"/> in a transaction, and saves the rows that it added or changed.</summary>
    internal Task<T> WriteAsync<T>(Func<SolverDb, Task<T>> write, CancellationToken cancellation) => ExecuteAsync(
        async db =>
        {
            await using var transaction = await db.BeginAsync(cancellation);
            var result = await write(db);
            await db.SaveChangesAsync(cancellation);
            await transaction.CommitAsync(cancellation);
            return result;
        },
        cancellation);

    /// <inheritdoc cref="WriteAsync{T}"/>
    internal Task WriteAsync(Func<SolverDb, Task> write, CancellationToken cancellation) =>
        WriteAsync(
            async db =>
            {
                await write(db);
                return true;
            },
            cancellation);

    /// <inheritdoc cref="SolverDb.ReclaimSpaceAsync"/>
    internal Task ReclaimSpaceAsync(CancellationToken cancellation) => ExecuteAsync(
        async db =>
        {
            await db.ReclaimSpaceAsync(cancellation);
            return true;
        },
        cancellation);

    public void Dispose()
    {
        _writers.Dispose();
        ProblemDownloads.Dispose();
        urgent?.Dispose();
    }
}
