using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;
using Solver.Core.Passes;

namespace Solver.Core.Tests.Cities;

public class StoredLearntStateTests
{
    /// <summary>Written by release 1.0, in the middle of a proof on sampled legs. Never change it.</summary>
    private static readonly byte[] Release1 = Convert.FromBase64String(
        """
        AXicbJFPSJNxHMa/z/e3XywolofCgu4du0QX9R1JBF26dKwIIrE/EB06FARDa7YFM4pMMaatpWVRrtScc8UyReYs5zudW76pc85/raaurDln
        iHQQ+lwePjy359miBZnW0QkQGx5uCJHeeObc3rzT1+8Yvx9X9TvybQrohZ9rD6Xm0W4S/hWuCDDZb4vOlKhuk00ueb/YaxWkRuDR2DzOgzPo
        mheeIdCDOHIjaM+x97X0Rbl1CkQblplg6xiIXi5x8JGs+SiiZl35gixfkKDeOqT2fC5tfAt/C9J2UNyNqlnU93JXNy/u7nCDqkrczzDagHcl
        kWmUn6X3F2KlwRbYe3iiEZnzRJtkoAPtGvs64ZnGcoiXQ6wjIhMR7au3NE/MXlGsQ9uqwgdXi8hI/+PfNJvQExV25O3aedmqbGS0iAzrhddJ
        ZAjLdB8Hi8emkB1gVx/TzecgReXHAc4U1C3hXploW2M6OQtSforFCD85/GoStjLxO8N0IgvaHpZLb9hU5MiicpT/hBi1zUQG7QP3I7jKvqQI
        JkR6UuDUCpFS4+GrsQoxmhKRVnnLJVG9HyQqIuyGGmaHWdT16T716OA6ClIaBtmJwF0xPSccqkz0S2w9BhJqlB1IW0RlTPj90tYt2WknUp4q
        yQxbRG4YzSOsDjFfvAQq1I6MJ9kiQkl4f3DwG3PlHKjQZPTFuY1Xx5FJsGmSxbUDRErXV9h/iaZBmEV3ErYZiHwjU8GNOBJxODXk9J4ZrMWw
        /gopgSxb7DL3hecGoDH9BQAA//8DAI+iCVw=
        """);

    [Fact]
    public void A_state_of_release_1_opens_with_the_same_content() => AssertContentOfRelease1(Release1);

    [Fact]
    public void It_is_written_back_with_the_same_content() =>
        AssertContentOfRelease1(LearntState.FromBytes(Release1).ToBytes());

    [Fact]
    public void Its_proof_carries_on()
    {
        var city = RandomCities.Of(new Random(4), 150, 230, 4, RandomCities.Uniform);
        var request = new PassRequest(TimeSpan.FromHours(1), LearntState.FromBytes(Release1));
        var outcome = Pass.Solve(new Workspace(city), request, cancellation: TestContext.Current.CancellationToken);
        Assert.Equal((null, 184797, true), (outcome.Solution, outcome.Learnt.LowerBound, outcome.Learnt.Proven));
    }

    [Fact]
    public void Tracks_stay_with_their_strategies_when_some_are_missing_or_unknown()
    {
        var knowledge = new CityKnowledge(3);
        knowledge.Tracks[6] = new Track(32, 1, 2, true);
        knowledge.Tracks[CityStrategyId.Window] = new Track(512, 3, 4, false);
        Assert.Equal(knowledge.Tracks, CityKnowledgeFormat.Read(CityKnowledgeFormat.Write(knowledge)).Tracks);
    }

    private static void AssertContentOfRelease1(byte[] bytes)
    {
        var known = CityKnowledgeFormat.Read(bytes);
        Assert.Equal(
            (184797, 171023, 3, 1055.3438152881215, 0.014694333333333334),
            (known.BestTime, known.LowerBound, known.Promise, known.LegDeviation, known.SpentAtBest));
        Assert.Equal([3, 1, 0, 2], known.BestOrder);
        Assert.Equal(
            [
                (CityStrategyId.Guided, new Track(128, 0.005350000000000001, 2.7864583333333334E-05, false)),
                (CityStrategyId.Tree, new Track(64, 0, 0, false)),
                (CityStrategyId.Window, new Track(512, 0, 0, false)),
                (CityStrategyId.Proof, new Track(2048, 0.012911, 6.30419921875E-06, false)),
            ],
            known.Tracks.Select(track => (track.Key, track.Value)));
        Assert.All(
            [known.MeanLegs, known.LeastLegs],
            survey => Assert.True(survey.IsComplete && !survey.IsExplored.Contains(false)));
        Assert.Equal(
            [
                0, 42284, 8475, 30192, 49208, 48586, 42503, 0, 50590, 63548, 88856, 88234,
                8597, 50493, 0, 27859, 44731, 45062, 29778, 62915, 27323, 0, 29207, 27774,
                48952, 88381, 44353, 29365, 0, 0, 48952, 88381, 45306, 28554, 0, 0,
            ],
            known.MeanLegs.Seconds);
        Assert.Equal([47534, 86225, 57881, 66394, 96387, 96387], known.MeanLegs.Radii);
        Assert.Equal(
            [
                0, 20424, 3440, 13391, 23463, 23114, 20340, 0, 23780, 29846, 42016, 41667,
                3314, 23738, 0, 13078, 21689, 21340, 13118, 29657, 12931, 0, 13759, 13410,
                23121, 41758, 21473, 13690, 0, 0, 23121, 41758, 21473, 13690, 0, 0,
            ],
            known.LeastLegs.Seconds);
        Assert.Equal([23888, 44728, 24129, 29627, 43639, 43639], known.LeastLegs.Radii);
        Assert.Equal(
            [
                "0 42173 15 42900, 84657, 50830, 71580, 85305, 84590",
                "0 109445 63 109784, 151976, 117247, 140580, 158872, 158523",
                "0 125277 63 125778, 169551, 134146, 154380, 174699, 173781",
                "0 130140 13 130867, 169551, 138076, 162430, 174699, 173781",
                "1 45211 15 86520, 45416, 94060, 108380, 107500, 107151",
                "1 64350 63 104695, 64471, 114496, 127930, 153143, 152550",
                "1 77976 3 122143, 78161, 121963, 127930, 153143, 152550",
                "1 84657 63 127959, 84821, 136189, 147480, 177235, 176535",
                "1 85769 3 130140, 85931, 136189, 147480, 177235, 176535",
                "2 40612 63 48716, 89105, 41005, 68130, 84692, 84343",
                "2 94060 61 103241, 140876, 94453, 124480, 141097, 140733",
                "2 125583 61 133775, 171216, 125893, 154380, 171529, 171023",
                "3 13690 63 42173, 77976, 40612, 14080, 44095, 43400",
                "3 147480 60 176668, 176766, 175804, 148630, 177235, 176535",
                "4 0 63 48716, 85769, 44542, 26730, 349, 0",
            ],
            known.Samples.Select(
                sample => $"{sample.Stop} {sample.Time} {sample.Exact} {string.Join(", ", sample.Earliest)}"));
    }
}
