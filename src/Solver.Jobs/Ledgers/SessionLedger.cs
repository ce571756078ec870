using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Access;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

/// <summary>Records the sessions that were signed out, and forgets those that have expired since.</summary>
internal sealed class SessionLedger(Store store) : IEndedSessions
{
    /// <summary>Each process judges a cookie's expiry by its own clock, which may lag behind the database's.</summary>
    private static readonly TimeSpan KeptAfterExpiry = TimeSpan.FromDays(1);

    public Task<bool> ContainsAsync(string hash, CancellationToken cancellation) =>
        store.ReadAsync(db => db.EndedSessions.AnyAsync(row => row.Hash == hash, cancellation), cancellation);

    public Task AddAsync(string hash, DateTime expiresAt, CancellationToken cancellation) => store.WriteAsync(
        async db =>
        {
            await db.LockAsync("sessions", cancellation);
            var longAgo = await db.NowAsync(cancellation) - KeptAfterExpiry;
            await db.EndedSessions.Where(row => row.ExpiresAt < longAgo).ExecuteDeleteAsync(cancellation);
            if (!await db.EndedSessions.AnyAsync(row => row.Hash == hash, cancellation))
            {
                db.EndedSessions.Add(new EndedSessionRow { Hash = hash, ExpiresAt = expiresAt });
            }
        },
        cancellation);
}
