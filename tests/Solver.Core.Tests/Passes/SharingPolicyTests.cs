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

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 3)]
    [InlineData(1, 4)]
    public void An_input_that_never_waits_for_a_slot_has_all_the_time_left_as_its_outlook(int inputs, int slots) =>
        Assert.Equal(Ample, SharingPolicy.Next([.. Enumerable.Repeat(Open, inputs)], Ample, slots)?.Outlook);

    [Fact]
    public void Inputs_that_need_no_more_passes_leave_their_time_to_the_outlook_of_the_others() =>
        Assert.Equal(Ample / 2, SharingPolicy.Next([Open, Open with { Retired = true }, Open], Ample, 1)?.Outlook);

    [Fact]
    public void A_first_pass_has_the_outlook_of_a_later_one() =>
        Assert.Equal(Ample / 2, SharingPolicy.Next([Open, Open with { HasTour = false }], Ample, 1)?.Outlook);

    [Fact]
    public void An_outlook_foretells_the_time_that_its_input_then_gets_to_within_one_pass()
    {
        InputStanding[] inputs = [Open with { Promise = 1 }, Open with { Promise = 3 }, Open with { Promise = 6 }];
        var foretold = new List<(int Input, TimeSpan Total)>();
        var left = TimeSpan.FromSeconds(1000);
        while (SharingPolicy.Next(inputs, left, 1) is { } plan)
        {
            var chosen = inputs[plan.Input];
            Assert.InRange(plan.Outlook, plan.Time, left);
            foretold.Add((plan.Input, chosen.Spent + plan.Outlook));
            inputs[plan.Input] = chosen with { Spent = chosen.Spent + plan.Time };
            left -= plan.Time;
        }

        Assert.All(foretold, guess => Assert.InRange(
            (guess.Total - inputs[guess.Input].Spent).Duration(), TimeSpan.Zero, SharingPolicy.LongestPass));
    }
}
