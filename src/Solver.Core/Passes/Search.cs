using Solver.Core.Passes.Strategies;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Tuning.SearchParameters;

namespace Solver.Core.Passes;

/// <summary>
/// The course of one pass: an opening, a survey of the legs, then starts of the strategies on every thread.
/// </summary>
internal sealed class Search
{
    private readonly TravelModel _model;
    private readonly Knowledge _knowledge;
    private readonly Budget _budget;
    private readonly Action<ISolution> _onBetter;
    private readonly SearchTools[] _tools;
    private readonly StartPlanner _planner;

    /// <summary>Guards the knowledge and the planner.</summary>
    private readonly Lock _lock = new();

    public Search(
        Workspace workspace,
        Knowledge knowledge,
        PassRequest request,
        Action<ISolution> onBetter,
        CancellationToken cancellation)
    {
        var (model, memory) = (workspace.Model, new PassMemory(workspace.Model.Costs, request));
        (_model, _knowledge, _onBetter) = (model, knowledge, onBetter);
        _budget = new Budget(request.Time, request.Work, cancellation)
        {
            CacheBytes = memory.CacheBytes,
            GarbageBytes = memory.GarbageBytes,
        };
        _tools = [.. Enumerable.Range(0, memory.Threads).Select(_ => new SearchTools(model, _budget.Part()))];
        var widest = memory.WidestBeam(model.Trip.Customers);
        _planner = new StartPlanner(workspace, knowledge, widest, new Random((int)(request.Seed % int.MaxValue)));
    }

    public Budget Budget => _budget;

    private bool IsOver => _budget.IsSpent || _knowledge.Proven;

    /// <summary>
    /// Searches until the budget is spent or the best tour is proven, or until there is a first tour.
    /// </summary>
    public void Run()
    {
        try
        {
            if (_knowledge.IsOpened)
            {
                Improve();
            }
            else
            {
                Take(Opening.Run(_model, _tools[0]));
            }
        }
        catch (OperationCanceledException)
        {
            // Out of time: what was found stands.
        }
    }

    private void Improve()
    {
        _budget.CollectGarbageIfDue();
        using var team = new ThreadTeam(_tools.Length);
        if (!_knowledge.MeanLegs.IsComplete && !_knowledge.Proven)
        {
            _model.SurveyMeanLegs(_knowledge.MeanLegs, team, [.. _tools.Select(tools => tools.Timer)]);
            _knowledge.MeanLegs.IsComplete = true;
        }

        if (_budget.IsRepeatable)
        {
            RunInWaves(team);
        }
        else
        {
            team.For(team.Size, (_, member) =>
            {
                try
                {
                    RunFreely(_tools[member]);
                }
                finally
                {
                    // A proof or a failure on one thread ends the others' starts.
                    _budget.End();
                }
            });
        }
    }

    private void RunFreely(SearchTools tools)
    {
        while (true)
        {
            PlannedStart start;
            lock (_lock)
            {
                if (IsOver)
                {
                    return;
                }

                start = _planner.Plan(_budget.Left);
                var isLate = _budget.Spent > Math.Max(_budget.Left / 2, Starts.LeastSecondsBeforeYielding);
                if (start.IsFiller && _tools.Length == 1 && isLate)
                {
                    // The rest of the time is worth more as part of a later, longer pass.
                    return;
                }
            }

            try
            {
                start.Run(tools);
            }
            finally
            {
                lock (_lock)
                {
                    Record(start);
                }
            }
        }
    }

    private void RunInWaves(ThreadTeam team)
    {
        while (!IsOver)
        {
            PlannedStart[] starts =
                [.. Enumerable.Range(0, Starts.PerWave).Select(_ => _planner.Plan(_budget.Left / Starts.PerWave))];
            try
            {
                team.For(starts.Length, (index, member) => starts[index].Run(_tools[member]));
            }
            finally
            {
                Array.ForEach(starts, Record);
            }
        }
    }

    private void Record(PlannedStart start)
    {
        _planner.Record(start);
        if (start.Finding is { } finding)
        {
            Take(finding);
        }
    }

    private void Take(Finding finding)
    {
        _budget.CollectGarbageIfDue();
        finding.Teach?.Invoke(_knowledge);
        if (finding.Solution is { } solution && !(solution.Time >= _knowledge.BestTime))
        {
            _onBetter(solution);
            (_knowledge.BestTime, _knowledge.SpentAtBest) = (solution.Time, _knowledge.Spent);
            _knowledge.BestOrder = _model.OrderOf(solution);
        }

        _knowledge.LowerBound = Math.Max(_knowledge.LowerBound, finding.LowerBound);
    }
}
