using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Rounds;
using Solver.Core.Rounds.Search;
using Solver.Core.Rounds.Storage;

namespace Solver.Core.Tests.Rounds;

/// <summary>Release 1.1 kept a round's learnt state in the format of a city's.</summary>
public class StoredRoundStateTests
{
    /// <summary>Written by that release, for eight stops of which one cannot be served. Never change it.</summary>
    private static readonly byte[] Release11 = Convert.FromBase64String(
        "AXic4pKWYgADdnY2FiYGVkYYn4Hhgz3DiAIcA+0ABgYmLGIOuBSv+HDRVPNpZS4jAyMDAwMjiEAFAAAAAP//AwDBuwak");

    [Fact]
    public void A_state_of_that_release_opens_and_is_written_back_in_a_format_of_its_own()
    {
        var rewritten = RoundKind.Instance.ReadSearch(Release11).Bytes;

        Assert.Equal(2, rewritten[0]);
        Assert.All([Release11, rewritten], bytes =>
        {
            var known = RoundKnowledgeFormat.Read(bytes);
            Assert.Equal((6683, 1, 7, true), (known.BestTime, known.Unassigned, known.BestOrder.Length, known.Proven));
            Assert.Equal([RoundStrategyId.Annealing, RoundStrategyId.WideBeam], known.Tracks.Keys);
            Assert.Equal(0x6d79e52935d1f0a8UL, known.Fingerprint);
        });
    }

    [Theory]
    [InlineData(3)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(252)]
    public void Its_blank_fields_are_passed_over_for_any_number_of_stops(int stops)
    {
        var old = new CityKnowledge(stops) { BestTime = 900, SpentAtBest = 0.25, StartsAtBest = 7, Fingerprint = 99 };
        old.Tracks[RoundStrategyId.WideBeam] = new Track(256, 1, 2, IsExhausted: true) { LimitAtExhaustion = 900 };

        var read = RoundKnowledgeFormat.Read(CityKnowledgeFormat.Write(old));

        Assert.Equal((900, 0.25, 7, 99UL), (read.BestTime, read.SpentAtBest, read.StartsAtBest, read.Fingerprint));
        Assert.Equal(old.Tracks, read.Tracks);
    }

    [Fact]
    public void It_merges_with_a_state_of_today_from_either_side()
    {
        var old = LearntState.FromBytes(Release11);
        var today = new LearntState(new RoundKnowledge(10) { BestTime = 7000, Unassigned = 1 }.Save());

        Assert.All([old.Merge(today, old), today.Merge(old)], merged => Assert.Equal(new(1, 6683), merged.BestScore));
    }

    [Fact]
    public void An_empty_state_of_that_release_or_of_today_fits_any_problem()
    {
        byte[][] stored = [CityKnowledgeFormat.Write(new CityKnowledge(0)), LearntState.Empty.ToBytes()];

        Assert.All(stored, bytes => Assert.Same(LearntState.Empty, LearntState.FromBytes(bytes)));
    }
}
