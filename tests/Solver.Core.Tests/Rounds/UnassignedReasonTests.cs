using System.Text.RegularExpressions;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

public class UnassignedReasonTests
{
    [Fact]
    public void Every_job_that_any_legal_order_leaves_out_has_a_reason_that_is_true()
    {
        var seen = new HashSet<string>();
        RandomCities.ForAll(2500, random =>
        {
            var plain = PlainRound.Any(random, 5);
            var legal = plain.LegalOrders().ConvertAll(found => found.Order);
            foreach (var order in new[] { legal[random.Next(legal.Count)], legal.MaxBy(order => order.Length)! })
            {
                foreach (var left in ((RoundSolution)plain.Round.Restate(plain.SolutionOf(order))).Unassigned)
                {
                    var job = plain.Jobs.Single(job => job.Id == left.Id);
                    var reason = Regex.Replace(left.Reason!, @"\d+", "N");
                    var named = order.SingleOrDefault(other => left.Reason!.Contains($"job {other.Id}"));
                    Assert.True(IsTrue(reason, plain, legal, order, job, named), $"job {job.Id}: {left.Reason}");
                    seen.Add(reason);
                }
            }
        });
        Assert.Equal(15, seen.Count);
    }

    [Theory]
    [InlineData(null, "clashes with job 4: no route can serve both")]
    [InlineData("Mill", "clashes with 'Mill': no route can serve both")]
    public void A_clash_names_the_other_job(string? description, string reason)
    {
        TimeWindow[] noon = [new(43_200, 43_500)];
        var round = new Round(
            new(1, new(0), new(0)),
            [
                new(3, new(0)), new(4, new(1)) { Windows = noon, Description = description },
                new(5, new(2)) { Windows = noon },
            ],
            [new(0, new[,] { { 0, 400, 500 }, { 400, 0, 800 }, { 500, 800, 0 } })]);

        var left = Assert.Single(Solving.Solve(round, effort: 10).Solution.Unassigned);

        Assert.Equal((5UL, reason), (left.Id, left.Reason));
    }

    private static bool IsTrue(
        string reason, PlainRound plain, List<DeliveryJob[]> legal, DeliveryJob[] order, DeliveryJob job,
        DeliveryJob? named)
    {
        var shift = plain.Courier.Shift;
        var isUnservable = !legal.Any(other => other.Contains(job));
        var endless = shift with { End = long.MaxValue };
        var withoutShiftEnd = plain with { Courier = plain.Courier with { Shift = endless } };
        var timeless = withoutShiftEnd with { Jobs = [.. plain.Jobs.Select(any => any with { Windows = [] })] };
        var insertions = Enumerable.Range(0, order.Length + 1)
            .Select(at => (DeliveryJob[])[.. order[..at], job, .. order[at..]]).ToList();
        bool Fits(PlainRound round) => insertions.Any(tried => round.Return(tried, shift.Start) is not null);
        var hasWays = insertions.Any(
            tried => timeless.Return(tried.Select(any => any with { Windows = [] }), shift.Start) is not null);
        var isConnected = timeless.LegalOrders().Any(other => other.Order.Any(served => served.Id == job.Id));
        return reason switch
        {
            "no way there" or "no way back" => !isConnected,
            "opens after the shift ends" => job.Windows.Min(window => window.Start) > shift.End,
            "closed before it can be reached" => isUnservable && job.Windows.Count > 0,
            "does not open again before the shift ends" =>
                isUnservable && job.Windows.Any(window => window.Start > shift.End),
            "no way back before the shift ends" => isUnservable && shift.End < long.MaxValue,
            "no way there, except through stops that cannot be served" =>
                isUnservable && plain.Arrival(plain.Courier.Start, job.Place, 0) is null,
            "no way back, except through stops that cannot be served after it" =>
                isUnservable && plain.Arrival(job.Place, plain.Courier.End, 0) is null,
            "it would still fit, but the search was stopped first" => Fits(plain),
            "clashes with job N: no route can serve both" =>
                named is not null && !legal.Any(other => other.Contains(job) && other.Contains(named)),
            "no room in this route, but it would fit in place of job N" =>
                !Fits(plain) && named is not null
                && plain.Return(order.Select(other => other == named ? job : other), shift.Start) is not null,
            "no way leads to it and on again from anywhere in this route" => !hasWays,
            "no room in this route before the shift ends" => !Fits(plain) && Fits(withoutShiftEnd),
            "no room in this route without missing a time window" => !Fits(withoutShiftEnd) && hasWays,
            "no room in this route without missing a time window or the end of the shift" => !Fits(plain) && hasWays,
            _ => false,
        };
    }
}
