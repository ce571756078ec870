namespace Solver.Core.Tests.Formats;

/// <summary>Legal rounds and solutions with a few bytes changed. <see cref="ReaderOracle"/> judges each.</summary>
public sealed class RoundMutationTests
{
    private const int Trials = 3000;

    private static ReadOnlySpan<byte> LikelyBytes => "0123456789 \n,:.-e\"\\[]{}/"u8;

    [Fact]
    public void A_mutated_round_gives_a_round_or_a_located_error() =>
        Mutations.Try(RoundSeeds.Rounds, Trials, LikelyBytes, ReaderOracle.CheckRound);

    [Fact]
    public void A_mutated_solution_gives_a_solution_or_a_located_error() => Mutations.Try(
        RoundSeeds.Solutions, Trials, LikelyBytes, bytes => ReaderOracle.CheckSolution(bytes, RoundSeeds.Round));
}
