using Microsoft.EntityFrameworkCore;
using Npgsql;
using Solver.Cli.Service;

namespace Solver.Service.Tests.Promises;

/// <summary>Migrates a store of release 1.1 while a process of that release is in the midst of a transaction.</summary>
public sealed class LiveUpgradeTests(Servers servers)
{
    [Theory]
    [InlineData("tours", "inputs")]
    [InlineData("jobs", "workers")]
    public async Task A_transaction_that_takes_the_tables_in_another_order_goes_first(string first, string second)
    {
        var database = await servers.NewDatabaseAsync();
        await using var source = NpgsqlDataSource.Create(database);
        await using var older = await source.OpenConnectionAsync(Cancellation);
        var dump = Repository.PathOf("tests/Solver.Service.Tests/Promises/Stored/1.1/postgres.sql");
        await RunAsync(older, await File.ReadAllTextAsync(dump, Cancellation));

        // PostgreSQL would break a deadlock by ending either side, and a migration that is tried again would hide that.
        await RunAsync(older, $"ALTER DATABASE \"{older.Database}\" SET deadlock_timeout = '1h'");
        await RunAsync(older, "SET deadlock_timeout = '1h'");

        await using var transaction = await older.BeginTransactionAsync(Cancellation);
        await RunAsync(older, $"SELECT count(*) FROM public.{first}");
        var starting = LocalService.StartAsync(ServiceRole.Api, database);
        await Wait.UntilAsync(() => IsWaitedForAsync(older, first));
        await RunAsync(older, $"SELECT count(*) FROM public.{second}");
        await transaction.CommitAsync(Cancellation);

        await using var service = await starting;
        await using var db = service.Store.Open();
        Assert.Empty(await db.Database.GetPendingMigrationsAsync(Cancellation));
    }

    private static async Task<bool> IsWaitedForAsync(NpgsqlConnection connection, string table)
    {
        var query = $"""
            SELECT EXISTS (
                SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
                WHERE datname = current_database() AND relation = 'public.{table}'::regclass AND NOT granted)
            """;
        return await RunAsync(connection, query) is true;
    }

    private static async Task<object?> RunAsync(NpgsqlConnection connection, string statements)
    {
        await using var command = new NpgsqlCommand(statements, connection);
        return await command.ExecuteScalarAsync(Cancellation);
    }
}
