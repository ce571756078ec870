using Solver.Core.Formats;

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

    [Fact]
    public void A_solution_whose_times_cannot_be_added_up_is_refused()
    {
        var text = """{"routes": [{"steps": [{"type": "start", "arrival": 0, "service": 1e19}]}]}"""u8;
        using var file = new MemoryStream(text.ToArray());

        var error = Assert.Throws<BadFileException>(
            () => RoundSolutionReader.Read(file, "file", null, TestContext.Current.CancellationToken));

        Assert.Equal("routes[0].steps[0].service: must be a time in seconds, but is 1e19", error.Reason);
    }
}
