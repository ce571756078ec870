using Solver.Cli.Tests.Mutated;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Tests;
using Solver.Core.Tests.Formats;

namespace Solver.Fuzz;

/// <summary>A reader to fuzz.</summary>
/// <param name="Seeds">Makes legal files to start from. Instrumented code cannot run before the fuzzer does.</param>
/// <param name="Check">Throws if the reader mishandles some bytes.</param>
internal sealed record Target(Func<IEnumerable<byte[]>> Seeds, Func<byte[], bool> Check)
{
    public static IReadOnlyDictionary<string, Target> All { get; } = new Dictionary<string, Target>
    {
        ["input"] = new(
            () => InEveryForm(SavedForms.Text(CityGenerator.Generate(new CityRecipe(2, 3, 2), 1), CityWriter.Write)),
            ReaderOracle.CheckInput),
        ["output"] = new(
            () => InEveryForm(SavedForms.Text(Sample.Answer, TourWriter.Write)),
            bytes => ReaderOracle.CheckOutput(bytes, Sample.City)),
        ["round"] = new(() => RoundSeeds.Rounds, ReaderOracle.CheckRound),
        ["solution"] = new(() => RoundSeeds.Solutions, bytes => ReaderOracle.CheckSolution(bytes, RoundSeeds.Round)),
        ["fleet"] = new(() => FleetSeeds.Fleets, bytes => ReaderOracle.CheckFleet(bytes, "file.json")),
        ["vrplib"] = new(() => FleetSeeds.Instances, bytes => ReaderOracle.CheckFleet(bytes, "file.vrp")),
        ["routes"] = new(
            () => FleetSeeds.Solutions, bytes => ReaderOracle.CheckSolution(bytes, FleetSeeds.Fleet, "file.json")),
        ["sheet"] = new(() => SheetSeeds.Sheets, SheetOracle.CheckSheet),
        ["workbook"] = new(() => SheetSeeds.Workbooks, SheetOracle.CheckWorkbook),
        ["matrix"] = new(() => SheetSeeds.Matrices, SheetOracle.CheckMatrix),
    };

    private static IEnumerable<byte[]> InEveryForm(string text) => SavedForms.All.Values.Select(save => save(text));
}
