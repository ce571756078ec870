using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

public class CandidateRowsTests
{
    [Fact]
    public void A_smaller_share_of_the_fastest_departures_has_a_lower_mean()
    {
        var model = new GridModel(new GridTrip(RandomCities.Of(new Random(1), 40, 40, 2, RandomCities.Uniform)));
        var timer = model.CreateTimer(Budget.Unlimited);
        var rows = new CandidateRows(new LegMatrix(4, (_, _) => 9000), [StopSet.Of(1), 0, 0, 0], 100).Profile(timer);
        var all = rows.LowerTailMeans(1);
        var half = rows.LowerTailMeans(0.5);
        var leg = timer.TimeLeg(0, 1, [])!.Value;

        Assert.Equal((leg.Mean, 9000), (all[0, 1], all[1, 0]));
        Assert.InRange(all[0, 1] - half[0, 1], 0.5 * leg.Deviation, leg.Deviation);
    }

    [Fact]
    public void The_legs_of_a_new_best_order_become_candidates()
    {
        var engine = new MatrixProblem(new Random(1), 50, 300) { HasCheapRows = false }.CreateEngine();
        var trip = engine.Model.Trip;
        var random = new Random(1);
        var knowledge = new CityKnowledge(trip.Stops) { BestTime = 50_000, LegDeviation = 50 };
        knowledge.BestOrder = [.. Enumerable.Range(0, 50).Select(stop => (byte)stop)];
        CandidateRows Plan()
        {
            new TreeStrategy(new(engine, knowledge)).Plan(64, random);
            return engine.CandidateRows!;
        }

        var first = Plan();
        Assert.Same(first, Plan());
        random.Shuffle(knowledge.BestOrder);
        var second = Plan();

        Assert.Contains(trip.LegsOf(knowledge.BestOrder), leg => !first.Candidates[leg.From].Holds(leg.To));
        Assert.All(trip.LegsOf(knowledge.BestOrder), leg => Assert.True(second.Candidates[leg.From].Holds(leg.To)));
    }
}
