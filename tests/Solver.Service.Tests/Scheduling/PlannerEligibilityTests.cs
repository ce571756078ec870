using Solver.Core.Messages;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

/// <summary>Which worker may get which input.</summary>
public sealed class PlannerEligibilityTests : PlannerTest
{
    [Fact]
    public void Silent_and_deaf_workers_and_jobs_at_their_deadline_get_nothing()
    {
        AddJob(3);
        AddWorker().SeenAt = Now - WorkerRow.LongestSilence;
        AddWorker().Listening = false;
        Assert.Empty(MakePlan().Start);

        AddWorker();
        Jobs[0].Deadline = Now;
        Assert.Empty(MakePlan().Start);
    }

    [Theory]
    [InlineData(900, false, 0)]
    [InlineData(901, false, 1)]
    [InlineData(900, true, 1)]
    public void A_worker_that_is_set_aside_gets_only_smaller_cities_and_trials(long from, bool onTrial, int passes)
    {
        var worker = AddWorker();
        worker.TroubleMessage = Message.Verbatim("no room");
        worker.TroubleFromCrossings = from;
        worker.OnTrial = onTrial;
        AddJob(1);

        Assert.Equal(passes, MakePlan().Start.Count);
    }

    [Fact]
    public void An_input_that_failed_on_one_worker_waits_for_another_which_gives_way()
    {
        var failed = AddWorker();
        var other = AddWorker();
        AddJob(2);
        Inputs[1] = Inputs[1] with { HasTour = false, FailedWorkers = [failed.Id] };
        var inTheWay = AddPass(Inputs[0], other);

        var plan = MakePlan();

        Assert.Equal([(0L, failed.Id)], plan.Start.Select(pass => (pass.InputId, pass.WorkerId)));
        Assert.Equal([inTheWay.Id], plan.Stop);
    }

    [Theory]
    [InlineData(3, 1, 2, 0)]
    [InlineData(4, 4, 2, 1)]
    [InlineData(4, 6, 2, 0)]
    [InlineData(6, 19, 2, 1)]
    [InlineData(6, 19, 1, 0)]
    public void An_input_that_keeps_losing_its_workers_rests_while_there_are_others(
        int setbacks, int secondsAgo, int inputs, long chosen)
    {
        AddWorker();
        AddJob(inputs);
        Inputs[0] = Inputs[0] with { HasTour = false, Setbacks = setbacks, SetbackAt = Now.AddSeconds(-secondsAgo) };

        Assert.Equal(chosen, Assert.Single(MakePlan().Start).InputId);
    }

    [Fact]
    public void A_worker_of_version_1_gets_no_round()
    {
        AddWorker();
        AddJob(2);
        Inputs[0] = Inputs[0] with { Format = new("round", 2), HasTour = false };
        Assert.Equal(1, Assert.Single(MakePlan().Start).InputId);

        var current = AddWorker(version: "2.0.0");

        Assert.Equal(current.Id, MakePlan().Start.Single(pass => pass.InputId == 0).WorkerId);

        // Nor does a round that has failed wait for its turn on it.
        Inputs[0] = Inputs[0] with { FailedWorkers = [current.Id] };
        Assert.Equal(current.Id, MakePlan().Start.Single(pass => pass.InputId == 0).WorkerId);
    }

    [Theory]
    [InlineData("vans", 200)]
    [InlineData("round", 3)]
    public void A_new_kind_or_format_goes_only_to_a_worker_that_names_it(string kind, int number)
    {
        AddWorker();
        AddWorker(version: "1.1.0");
        AddWorker(version: "1.2.0", formats: ["city/1", "round/2"]);
        AddJob(1);
        Inputs[0] = Inputs[0] with { Format = new(kind, number) };
        Assert.Empty(MakePlan().Start);

        var newest = AddWorker(version: "1.3.0", formats: [$"{kind}/{number}"]);

        Assert.Equal(newest.Id, Assert.Single(MakePlan().Start).WorkerId);
    }
}
