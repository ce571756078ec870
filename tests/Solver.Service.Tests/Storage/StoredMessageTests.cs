using Microsoft.EntityFrameworkCore;
using Npgsql;
using Solver.Cli.Service;
using Solver.Core.Messages;

namespace Solver.Service.Tests.Storage;

/// <summary>A process of an earlier release knows only the English column, and may run beside this one.</summary>
public sealed class StoredMessageTests(Servers servers)
{
    [Theory]
    [InlineData("UPDATE inputs SET error = 'Other words.', error_json = NULL", "Other words.")]
    [InlineData("UPDATE inputs SET error = 'Other words.'", "Other words.")]
    [InlineData("UPDATE inputs SET error = NULL", null)]
    public async Task An_error_is_what_the_English_column_says(string change, string? expected)
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var id = await service.Api.SubmitAsync([new InputFile("empty.txt", "")]);
        Assert.Equal("text.at", (await service.Api.JobAsync(id)).Inputs[0].ErrorMessage?.Code);

        await service.Store.WriteAsync(db => db.Database.ExecuteSqlRawAsync(change, Cancellation), Cancellation);

        var input = await service.Store.ReadAsync(db => db.Inputs.SingleAsync(Cancellation), Cancellation);
        Assert.Equal(expected is null ? null : Message.Verbatim(expected), input.ErrorMessage);
    }

    [Fact]
    public async Task The_migration_gives_way_to_a_process_that_takes_the_tables_in_another_order()
    {
        var database = await servers.NewDatabaseAsync();
        await (await LocalService.StartAsync(ServiceRole.Api, database)).DisposeAsync();
        await using var older = new NpgsqlConnection(database);
        await older.OpenAsync(Cancellation);
        async Task<object?> RunAsync(string sql)
        {
            await using var command = new NpgsqlCommand(sql, older);
            return await command.ExecuteScalarAsync(Cancellation);
        }

        await RunAsync("""
            ALTER TABLE workers DROP COLUMN trouble_json;
            ALTER TABLE jobs DROP COLUMN upload_error_json;
            ALTER TABLE inputs DROP COLUMN error_json;
            DELETE FROM "__EFMigrationsHistory" WHERE "MigrationId" LIKE '%CodedMessages';
            """);

        await RunAsync("BEGIN; SELECT count(*) FROM inputs");
        var starting = LocalService.StartAsync(ServiceRole.Api, database);
        await Wait.ForAsync(
            () => RunAsync("SELECT count(*) FROM pg_locks WHERE relation = 'inputs'::regclass AND NOT granted"),
            waiting => waiting is > 0L);

        // A migration that only waited for the inputs would hold the workers all the while.
        await Wait.ForAsync(
            () => RunAsync("SELECT count(*) FROM pg_locks WHERE relation = 'workers'::regclass AND granted"),
            holders => holders is 0L);
        await RunAsync("SELECT count(*) FROM workers; COMMIT");

        await using var service = await starting;
        Assert.Equal(0L, await RunAsync("SELECT count(error_json) FROM inputs"));
    }
}
