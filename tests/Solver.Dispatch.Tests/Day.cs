using System.Text.Json;
using Solver.Core.Rounds;

namespace Solver.Dispatch.Tests;

/// <summary>A round under way, kept as the service keeps it: as the stored forms of its events.</summary>
internal sealed class Day(Round round, RoundSolution best)
{
    /// <summary>A proof ends the search of a small round long before.</summary>
    private static readonly TimeSpan Enough = TimeSpan.FromMinutes(3);

    private readonly RoundDispatch _rules = new(round);
    private readonly List<string> _stored = [];
    private int _seenByReplans;

    public RoundSolution Best { get; set; } = best;

    public IReadOnlyList<LogEvent> Events => [.. _stored.Select(LogEvent.FromJson)];

    public EventLog Log => new(Events);

    public Progress Progress => _rules.ProgressOf(Log, Best);

    /// <summary>All that a caller sees of the progress, for comparing.</summary>
    public string State => JsonSerializer.Serialize(Progress);

    /// <summary>A day whose best solution serves these stops in this order.</summary>
    public static Day Of(Round round, params int[] order) => new(round, Solution(round, order));

    public static RoundSolution Solution(Round round, params int[] order)
    {
        RoundStep[] steps = [.. RoundReplay.Drive(round, order.Select(stop => round.Jobs[stop].Id))];
        Assert.Equal(StepKind.End, steps[^1].Kind);
        var others = round.Jobs.Where((_, stop) => !order.Contains(stop)).Select(job => new UnassignedJob(job.Id));
        return new(round.Courier.Id, steps, [.. others]);
    }

    public Day Send(params Report[] reports)
    {
        var legal = ReportRules.Check(reports, round.Jobs.Count, _rules);
        _stored.AddRange(ReportIntake.Accept(Log, legal, _rules, Best).Select(each => each.ToJson()));
        return this;
    }

    /// <returns>Whether the order changed.</returns>
    public bool Replan()
    {
        var news = Events.Skip(_seenByReplans);
        var plan = _rules.Replan(Log, news, Enough, TestContext.Current.CancellationToken);
        if (plan is not null)
        {
            _stored.Add(plan.ToJson());
        }

        _seenByReplans = _stored.Count;
        return plan is not null;
    }
}
