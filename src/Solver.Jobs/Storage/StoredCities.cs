using System.Data;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using Solver.Core.Problems;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>Moves problems, the only large values, to and from the store, over links of any speed.</summary>
public static class StoredCities
{
    /// <summary>The slowest link on which an insert is not taken for a dead connection: 2 Mbit/s.</summary>
    private const double LeastBytesPerSecond = 250_000;

    /// <summary>
    /// Stores a problem unless it is there. It takes no lock, so a process that stalls in mid-transfer holds nobody up.
    /// </summary>
    internal static Task AddProblemAsync(this Store store, ProblemRow problem, CancellationToken cancellation) =>
        store.ExecuteAsync(
            async db =>
            {
                if (await db.Problems.AnyAsync(row => row.Hash == problem.Hash, cancellation))
                {
                    return 0;
                }

                var transferSeconds = problem.Packed.Length / LeastBytesPerSecond;
                db.Database.SetCommandTimeout(TimeSpan.FromSeconds(10 + transferSeconds));
                return await db.Database.ExecuteSqlAsync(
                    $"""
                    INSERT INTO cities (hash, packed) VALUES ({problem.Hash}, {problem.Packed}) ON CONFLICT DO NOTHING
                    """,
                    cancellation);
            },
            cancellation);

    /// <summary>
    /// A problem, or null once the last job that held it is deleted. The largest takes about half a second.
    /// </summary>
    /// <exception cref="InvalidDataException">It is damaged, or of a newer format.</exception>
    public static async Task<Problem?> LoadProblemAsync(this Store store, string hash, CancellationToken cancellation)
    {
        await store.ProblemDownloads.WaitAsync(cancellation);
        try
        {
            var packed = await store.ReadAsync(db => DownloadAsync(db, hash, cancellation), cancellation);
            return packed is null ? null : new ProblemRow { Hash = hash, Packed = packed }.Unpack();
        }
        finally
        {
            store.ProblemDownloads.Release();
        }
    }

    /// <summary>
    /// As a stream, so that the timeout bounds each pause. EF Core would read the row whole under one timeout, which a
    /// slow link never meets, and hold it twice.
    /// </summary>
    private static async Task<byte[]?> DownloadAsync(SolverDb db, string hash, CancellationToken cancellation)
    {
        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = "SELECT length(packed), packed FROM cities WHERE hash = @hash";
        var parameter = command.CreateParameter();
        parameter.ParameterName = "hash";
        parameter.Value = hash;
        command.Parameters.Add(parameter);
        await db.Database.OpenConnectionAsync(cancellation);
        try
        {
            await using var row = await command.ExecuteReaderAsync(CommandBehavior.SequentialAccess, cancellation);
            if (!await row.ReadAsync(cancellation))
            {
                return null;
            }

            var packed = GC.AllocateUninitializedArray<byte>(await row.GetFieldValueAsync<int>(0, cancellation));
            await using var stream = await row.GetFieldValueAsync<Stream>(1, cancellation);
            await stream.ReadExactlyAsync(packed, cancellation);
            return packed;
        }
        catch (IOException error)
        {
            // A stream tells of a closed connection by ending early, which would not pass for the store's failure.
            throw new NpgsqlException("The connection broke during a city's download.", error);
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }
}
