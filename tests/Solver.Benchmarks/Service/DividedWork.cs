using System.Diagnostics;
using Npgsql;
using Solver.Core.Cities;
using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>How much sooner two one-thread workers finish one input's survey or proof than one does.</summary>
internal static class DividedWork
{
    private const int Seeds = 3;

    private static readonly (string Goal, Func<ulong, City> City, Func<CityKnowledge, bool> IsReached)[] Cases =
    [
        ("Proof, 1500×1500 uniform, 10", seed => Generate(new(1500, 1500, 10), seed), known => known.Proven),
        ("Proof, 1500×1500 of three lights, 10", ThreeLights, known => known.Proven),
        ("Survey, 3000×3000 maze, 60",
            seed => Generate(new(3000, 3000, 60, LightKind.Maze), seed),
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
            var one = seconds[0, index];
            var two = seconds[1, index];
            Console.WriteLine($"| {goal} | {one:F1} s | {two:F1} s | {one / two:F2}× |");
        }
    }

    private static City Generate(CityRecipe recipe, ulong seed) => CityGenerator.Generate(recipe, seed);

    /// <summary>They repeat after 12 s, so the proof begins with a survey of every leg at each phase.</summary>
    private static City ThreeLights(ulong seed)
    {
        Light[] kinds = [new(7, 5, 2), new(4, 8, 1), new(3, 3, 2)];
        var city = Generate(new(1500, 1500, 10), seed);
        var random = new Random((int)seed);
        return new City(
            city.Rows, city.Columns, city.Depot, city.Customers, random.GetItems(kinds, city.Lights.Length));
    }

    private static async Task<double> TimeAsync(ServiceStack stack, City city, Func<CityKnowledge, bool> isReached)
    {
        using var text = new MemoryStream();
        CityWriter.Write(text, city);
        var id = await stack.SubmitAsync([("input.txt", text.ToArray())], Wait.Patience);
        await using var store = NpgsqlDataSource.Create(stack.Postgres.ConnectionString);
        await using var query = store.CreateCommand(
            $"SELECT learnt FROM inputs WHERE job_id = '{id}' AND best_time IS NOT NULL");
        var clock = new Stopwatch();
        var all = Stopwatch.StartNew();
        while (all.Elapsed < Wait.Patience)
        {
            var stored = await query.ExecuteScalarAsync();
            if (stored is not null)
            {
                clock.Start();
            }

            if (stored is byte[] learnt && CityKnowledgeFormat.Read(learnt) is var known && isReached(known))
            {
                clock.Stop();
                await stack.CancelAsync(id);
                await Wait.UntilAsync(async () => await stack.RunSqlAsync("SELECT count(*) FROM passes") is 0L);

                // A proof ends its pass. A survey's end may show only with its pass's, after the search that followed.
                return clock.Elapsed.TotalSeconds - (known.Proven ? 0 : known.Spent);
            }

            await Task.Delay(50);
        }

        throw new TimeoutException($"The goal was not reached on {city.Size}.");
    }
}
