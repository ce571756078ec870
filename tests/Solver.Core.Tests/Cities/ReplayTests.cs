using Solver.Core.Cities;

namespace Solver.Core.Tests.Cities;

public class ReplayTests
{
    private static readonly Crossing[] Answer = [.. Sample.Answer.Crossings];

    [Fact]
    public void The_contest_answer_is_legal_and_leaves_at_the_published_times()
    {
        Assert.Null(Replay.FindFault(Sample.City, Sample.Answer));
        Assert.Equal(
            [0, 37, 72, 117, 152, 197, 232, 277, 312, 357, 387],
            Replay.Visits(Sample.City, Answer).Select(visit => visit.Departure));
    }

    [Fact]
    public void A_wrong_time_names_the_claimed_and_the_true_one() =>
        Assert.Equal(new TourFault("the tour claims 380 s but takes 387 s"), FaultOf(380, Answer));

    [Fact]
    public void A_jump_names_its_step() =>
        Assert.Equal(
            new TourFault("step 2, from (2, 2) to (3, 1), is not one street", 2),
            FaultOf(387, [.. Answer[..2], .. Answer[3..]]));

    [Fact]
    public void A_step_off_the_map_is_named() =>
        Assert.Equal(
            new TourFault("step 2 leaves the 5×6 city for (0, 3)", 2), FaultOf(0, [new(2, 3), new(1, 3), new(0, 3)]));

    [Fact]
    public void Missed_customers_are_listed() =>
        Assert.Equal(
            new TourFault("the tour misses 2 of 2 customers: (3, 4), (4, 1)"),
            FaultOf(67, [new(2, 3), new(2, 2), new(2, 3)]));

    [Fact]
    public void A_tour_must_start_and_end_at_the_depot()
    {
        Assert.Equal(new TourFault("the tour has no crossings"), FaultOf(0, []));
        Assert.Equal(new TourFault("the tour starts at (2, 2), not at the depot (2, 3)", 0), FaultOf(0, Answer[1..]));
        Assert.Equal(new TourFault("the tour ends at (2, 4), not at the depot (2, 3)", 9), FaultOf(0, Answer[..^1]));
    }

    private static TourFault? FaultOf(long time, Crossing[] walk) =>
        Replay.FindFault(Sample.City, new Tour(time, walk));
}
