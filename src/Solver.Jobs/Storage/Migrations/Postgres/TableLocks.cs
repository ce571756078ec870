using Microsoft.EntityFrameworkCore.Migrations;

namespace Solver.Jobs.Storage.Migrations.Postgres;

/// <summary>Lets a migration change several tables while processes of the release before still use them.</summary>
internal static class TableLocks
{
    /// <summary>Locks all of the tables until the migration ends.</summary>
    /// <remarks>
    /// Running processes take tables in several orders. So if one is busy, this lets go of all and tries again, before
    /// the second after which PostgreSQL would look for a deadlock and end one of the two transactions.
    /// </remarks>
    public static void LockTogether(this MigrationBuilder migration, params string[] tables) => migration.Sql(
        $"""
        DO $$
        BEGIN
            SET LOCAL lock_timeout = '200ms';
            LOOP
                BEGIN
                    LOCK TABLE {string.Join(", ", tables)} IN ACCESS EXCLUSIVE MODE;
                    EXIT;
                EXCEPTION WHEN lock_not_available THEN
                    PERFORM pg_sleep(0.05);
                END;
            END LOOP;
            SET LOCAL lock_timeout TO DEFAULT;
        END $$;
        """);
}
