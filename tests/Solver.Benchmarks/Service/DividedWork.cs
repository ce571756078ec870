using System.Diagnostics;
using Npgsql;
using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Passes;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>How much sooner two one-thread workers finish one input's survey or proof than one does.</summary>
internal static class DividedWork
{
    private const int Seeds = 3;

    private static readonly (string Goal, Func<ulong, City> City, Func<Knowledge, bool> IsReached)[] Cases =
    [
        ("Proof, 1500×1500 uniform, 9", seed => Generate(new(1500, 1500, 9), seed), known => known.Proven),
        ("Survey, 3000×3000 uniform, 60",
            seed => Generate(new(3000, 3000, 60), seed),
            known => known.MeanLegs.IsComplete),
    ];

    public static async Task RunAsync()
    {
        await using var stack = new ServiceStack();
        await stack.StartAsync();
        var seconds = new double[2, Cases.Length];
        for (var workers = 0; workers < 2; workers++)
        {
            await stack.AddWorkerAsync();

            // Compiles the paths that the others take.
            await TimeAsync(stack, Generate(new(300, 300, 7), seed: 9), known => known.Proven);
            foreach (var (index, (_, city, isReached)) in Cases.Index())
            {
                for (var seed = 1UL; seed <= Seeds; seed++)
                {
                    seconds[workers, index] += await TimeAsync(stack, city(seed), isReached) / Seeds;
                }
            }
        }

        Console.WriteLine($"From the first tour, mean of {Seeds} cities.\n");
        Console.WriteLine("| Goal, city, customers | One worker | Two | Sooner |\n|---|--:|--:|--:|");
        foreach (var (index, (goal, _, _)) in Cases.Index())
        {
            var (one, two) = (seconds[0, index], seconds[1, index]);
            Console.WriteLine($"| {goal} | {one:F1} s | {two:F1} s | {one / two:F2}× |");
        }
    }

    private static City Generate(CityRecipe recipe, ulong seed) => CityGenerator.Generate(recipe, seed);

    private static async Task<double> TimeAsync(ServiceStack stack, City city, Func<Knowledge, bool> isReached)
    {
        using var text = new MemoryStream();
        CityWriter.Write(text, city);
        var id = await stack.SubmitAsync([("input.txt", text.ToArray())], Wait.Patience);
        await using var store = NpgsqlDataSource.Create(stack.Postgres.ConnectionString);

        // A survey's end shows only when its pass ends, so passes are kept to their shortest. A proof ends its pass.
        await using var query = store.CreateCommand(
            city.Customers.Count < Rules.MaxCustomers
                ? $"SELECT learnt FROM inputs WHERE job_id = '{id}'"
                : $"UPDATE inputs SET spent_seconds = 0 WHERE job_id = '{id}' RETURNING learnt");
        var (clock, all) = (new Stopwatch(), Stopwatch.StartNew());
        while (all.Elapsed < Wait.Patience)
        {
            if (await query.ExecuteScalarAsync() is byte[] learnt)
            {
                clock.Start();
                if (isReached(KnowledgeFormat.Read(learnt)))
                {
                    clock.Stop();
                    await stack.CancelAsync(id);
                    await Wait.UntilAsync(async () => await stack.RunSqlAsync("SELECT count(*) FROM passes") is 0L);
                    return clock.Elapsed.TotalSeconds;
                }
            }

            await Task.Delay(50);
        }

        throw new TimeoutException($"The goal was not reached on {city.Size}.");
    }
}
