using Solver.Core.Contest;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>
/// How many of 16 threads want a core, which shows on a small machine what a large one would use. Linux only.
/// </summary>
internal static class RunnableThreads
{
    private const int Threads = 16;

    public static async Task RunAsync()
    {
        using var folder = new TempFolder();
        var inputs = Subject.WriteInputs(folder, Enumerable.Repeat(new CityRecipe(3000, 3000, 60), 3));
        Console.WriteLine($"| 3000×3000 cities | Runnable of {Threads}, mean | Median |\n|--:|--:|--:|");
        foreach (var (cities, path) in new[] { (3, inputs), (1, Path.Join(inputs, "input_1.txt")) })
        {
            var environment = new Dictionary<string, string?> { ["XDG_CACHE_HOME"] = folder.PathOf($"cache{cities}") };
            await using var solve = ChildProcess.Start(
                Subject.Executable,
                ["solve", path, "--out", folder.PathOf($"out{cities}"), "--time", "40s", "--threads", $"{Threads}"],
                environment);
            var counts = new List<int>();
            while (CountRunnable(solve.Id) is { } count)
            {
                counts.Add(count);
                await Task.Delay(50);
            }

            (await solve.WaitForExitAsync()).Expect(0);
            Console.WriteLine($"| {cities} | {counts.Average():F1} | {counts.Order().ElementAt(counts.Count / 2)} |");
        }
    }

    /// <returns>Null once the process has ended.</returns>
    private static int? CountRunnable(int process)
    {
        static bool IsRunnable(string thread)
        {
            try
            {
                return File.ReadAllText($"{thread}/stat").Contains(") R ", StringComparison.Ordinal);
            }
            catch (IOException)
            {
                return false;
            }
        }

        try
        {
            return Directory.GetDirectories($"/proc/{process}/task").Count(IsRunnable);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
