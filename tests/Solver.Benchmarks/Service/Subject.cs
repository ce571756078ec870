using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>The executable that a benchmark runs, and the files that it gives it.</summary>
internal static class Subject
{
    /// <summary>The one that was built with the benchmarks, or another release to compare it with.</summary>
    public static string Executable { get; } =
        Environment.GetEnvironmentVariable("SOLVER_BENCH_EXECUTABLE") ?? SolverExecutable.Path;

    public static ChildProcess Start(params string[] arguments) => ChildProcess.Start(Executable, arguments);

    /// <summary>Runs a command to its end, however long that takes, and fails if the command does.</summary>
    public static async Task RunAsync(params string[] arguments)
    {
        await using var command = Start(arguments);
        while (!command.HasExited)
        {
            await Task.Delay(5);
        }

        var (exitCode, _, errors) = await command.WaitForExitAsync();
        if (exitCode != 0)
        {
            throw new InvalidOperationException($"solver {arguments[0]} ended with {exitCode}: {errors}");
        }
    }

    /// <summary>Writes a city for each recipe, and gives their folder.</summary>
    public static string WriteInputs(TempFolder folder, params IEnumerable<CityRecipe> recipes)
    {
        var inputs = Directory.CreateDirectory(folder.PathOf(Path.GetRandomFileName())).FullName;
        foreach (var (index, recipe) in recipes.Index())
        {
            using var file = File.Create(Path.Join(inputs, $"input_{index + 1}.txt"));
            CityWriter.Write(file, CityGenerator.Generate(recipe, (ulong)index + 1));
        }

        return inputs;
    }
}
