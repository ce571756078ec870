namespace Solver.Core.Tests.Formats;

/// <summary>Legal fleets and solutions with a few bytes changed. <see cref="ReaderOracle"/> judges each.</summary>
public sealed class FleetMutationTests
{
    private const int Trials = 1500;

    private static ReadOnlySpan<byte> LikelyInJson => "0123456789 \n,:.-e\"\\[]{}/"u8;

    private static ReadOnlySpan<byte> LikelyInText => "0123456789 \t\n:.-#_EOF"u8;

    [Fact]
    public void A_mutated_fleet_gives_a_fleet_or_a_located_error() => Mutations.Try(
        FleetSeeds.Fleets, Trials, LikelyInJson, bytes => ReaderOracle.CheckFleet(bytes, "file.json"));

    [Fact]
    public void So_does_a_mutated_instance() => Mutations.Try(
        FleetSeeds.Instances, Trials, LikelyInText, bytes => ReaderOracle.CheckFleet(bytes, "file.vrp"));

    [Fact]
    public void A_mutated_solution_gives_a_solution_or_a_located_error() => Mutations.Try(
        FleetSeeds.Solutions,
        Trials,
        LikelyInJson,
        bytes => ReaderOracle.CheckSolution(bytes, FleetSeeds.Fleet, "file.json"));

    [Fact]
    public void So_does_one_in_VRPLIBs_format()
    {
        var fleet = FleetSeeds.Read(FleetSeeds.Mixed, "mixed.vrp");
        string[] solutions = ["Route #1:\nRoute #2: 2 3\nCost 109.656\n", "Route #1: 2\nUnassigned: 3\nTime: 5\n"];

        Mutations.Try(
            [.. solutions.Select(SavedForms.Utf8)],
            Trials,
            LikelyInText,
            bytes => ReaderOracle.CheckSolution(bytes, fleet, "file.sol"));
    }
}
