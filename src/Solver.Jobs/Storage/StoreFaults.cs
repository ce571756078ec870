using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Tells apart the ways in which the store fails.</summary>
public static class StoreFaults
{
    private const int SqliteBusy = 5;
    private const int SqliteFull = 13;

    /// <summary>Whether the failure is the store's, of whatever kind.</summary>
    public static bool IsFromStore(this Exception error) => error.Find<DbException>() is not null || error.IsOutage();

    /// <summary>Whether the same work may well succeed later, once the store is back or has room again.</summary>
    public static bool IsOutage(this Exception error) =>
        error is RetryLimitExceededException || error.IsTransient() || error.IsDiskFull();

    internal static bool IsDiskFull(this Exception error) => error.Find<DbException>()
        is PostgresException { SqlState: PostgresErrorCodes.DiskFull }
        or SqliteException { SqliteErrorCode: SqliteFull };

    /// <summary>Whether it is worth trying again at once. A full disk is not, although Npgsql says so.</summary>
    public static bool IsTransient(this Exception error) => error.Find<DbException>() switch
    {
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => false,

        // The first ends a transaction whose process stalled; the second is how PgBouncer tells of a lost server.
        PostgresException { SqlState: "25P03" or PostgresErrorCodes.ProtocolViolation } => true,
        SqliteException { SqliteErrorCode: SqliteBusy } => true,
        { } other => other.IsTransient,
        null => false,
    };
}
