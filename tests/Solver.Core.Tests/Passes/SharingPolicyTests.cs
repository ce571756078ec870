using Solver.Core.Passes;

namespace Solver.Core.Tests.Passes;

public class SharingPolicyTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(30);
    private static readonly InputStanding Open =
        new(Size: 100, HasTour: true, Retired: false, Running: 0, TimeSpan.Zero, Promise: 1);

    [Fact]
    public void Inputs_without_a_tour_come_first_and_the_smallest_of_those()
    {
        var fresh = Open with { HasTour = false };
        Assert.Equal(2, SharingPolicy.Next([Open, fresh with { Size = 9 }, fresh with { Size = 5 }], Ample, 1)?.Input);
    }

    [Fact]
    public void Nothing_is_planned_when_all_are_retired_or_opening_or_the_time_is_up()
    {
        Assert.Null(
            SharingPolicy.Next([Open with { Retired = true }, Open with { HasTour = false, Running = 1 }], Ample, 2));
        Assert.Null(SharingPolicy.Next([Open], TimeSpan.Zero, 1));
    }

    [Fact]
    public void An_input_gets_a_second_pass_at_once_only_if_all_have_one()
    {
        var busy = Open with { Running = 1 };
        var spent = Open with { Spent = TimeSpan.FromMinutes(9) };
        Assert.Equal(1, SharingPolicy.Next([busy, spent], Ample, 2)?.Input);
        Assert.Equal(0, SharingPolicy.Next([busy, spent with { Running = 1 }], Ample, 3)?.Input);
    }

    [Fact]
    public void Time_goes_in_proportion_to_promise_and_never_past_the_deadline()
    {
        InputStanding[] inputs = [Open with { Promise = 1 }, Open with { Promise = 3 }, Open with { Promise = 6 }];
        var left = TimeSpan.FromSeconds(1000);
        while (SharingPolicy.Next(inputs, left, 1) is { } plan)
        {
            Assert.InRange(
                plan.Time, TimeSpan.FromTicks(1), left < SharingPolicy.LongestPass ? left : SharingPolicy.LongestPass);
            inputs[plan.Input] = inputs[plan.Input] with { Spent = inputs[plan.Input].Spent + plan.Time };
            left -= plan.Time;
        }

        Assert.All(inputs, input => Assert.InRange(input.Spent.TotalSeconds / input.Promise, 90, 115));
    }
}
