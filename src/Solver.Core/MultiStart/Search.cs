using Solver.Core.Cities.Search;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.MultiStart;

/// <summary>
/// The course of one pass: an opening, a survey of the legs, then starts of the strategies on every thread.
/// </summary>
internal sealed class Search
{
    private readonly Repertoire _repertoire;
    private readonly SearchModel _model;
    private readonly Knowledge _knowledge;
    private readonly Budget _budget;
    private readonly PassRequest _request;
    private readonly SolutionReporter _reporter;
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
        var model = workspace.Model;
        var memory = new PassMemory(workspace.Model.Costs, request);
        _model = model;
        _knowledge = knowledge;
        _request = request;
        _repertoire = Repertoire.For(workspace, request.Share);
        _reporter = new SolutionReporter(onBetter);
        _budget = new Budget(request.Time, request.Work, cancellation)
        {
            CacheBytes = memory.CacheBytes,
            GarbageBytes = memory.GarbageBytes,
        };
        _tools = [.. Enumerable.Range(0, memory.Threads).Select(_ => new SearchTools(model, _budget.Part()))];
        var widest = _repertoire.WidestBeam(memory);
        var random = new Random((int)(request.Seed % int.MaxValue));
        _planner = new StartPlanner(_repertoire.Strategies, model.Costs, knowledge, widest, random);
    }

    public Budget Budget => _budget;

    /// <summary>See <see cref="PassOutcome.Warning"/>.</summary>
    public string? Warning { get; private set; }

    private bool IsSettled => _knowledge.Proven
        || _request.StoppingRules.AreMetBy(_knowledge.BestTime, _knowledge.BoundOnTime, _knowledge.SpentSinceGain);

    private bool IsOver => _budget.IsSpent || IsSettled;

    /// <summary>
    /// Searches until the budget is spent or the input is settled, or until there is a first tour.
    /// </summary>
    public void Run()
    {
        try
        {
            var hadTour = _knowledge.BestTime is not null;
            if (_knowledge.UndrivenOrder is not [] && !_knowledge.Proven)
            {
                var solution = _repertoire.Drive(_knowledge.UndrivenOrder, _tools[0]);
                _knowledge.UndrivenOrder = [];
                TakeAndReport(new Finding(solution));
            }

            using var team = new ThreadTeam(_tools.Length);
            if (!_knowledge.IsOpened || _knowledge.BestTime is null)
            {
                _repertoire.Open(team, _tools, TakeAndReport);
                _knowledge.IsOpened = true;
            }
            else if (hadTour && !IsSettled)
            {
                Improve(team);
            }
        }
        catch (OperationCanceledException)
        {
            // Out of time: what was found stands.
        }
    }

    private void Improve(ThreadTeam team)
    {
        _budget.CollectGarbageIfDue();
        if (!_repertoire.Prepare(_knowledge, team, _tools))
        {
            return;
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
            if (_request.BestElsewhere?.Invoke() is { } better && better.Score < _knowledge.BestScore)
            {
                Take(new Finding(better) { IsIndependent = false }, _model.OrderOf(better));
            }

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
                Record(start);
            }

            if (start.Finding is { IsPartial: true } && _tools.Length == 1)
            {
                return;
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
        lock (_lock)
        {
            _planner.Record(start);
            if (start.Undriven is { } order && order.Time < _knowledge.Limit)
            {
                _knowledge.UndrivenOrder = order.Customers;
            }
        }

        if (start.Finding is { } finding)
        {
            TakeAndReport(finding);
        }
    }

    /// <summary>Collecting garbage and saving a solution are slow, so the other threads do not wait for them.</summary>
    private void TakeAndReport(Finding finding)
    {
        var order = finding.Solution is { } solution ? _model.OrderOf(solution) : [];
        if (Take(finding, order))
        {
            _reporter.Report(finding.Solution!);
        }

        _budget.CollectGarbageIfDue();
    }

    /// <returns>Whether the finding's solution is the new best.</returns>
    private bool Take(Finding finding, byte[] order)
    {
        lock (_lock)
        {
            finding.Teach?.Invoke(_knowledge);
            var isBetter = finding.Solution?.Score < (_knowledge.BestScore ?? Score.Worst);
            if (isBetter)
            {
                _knowledge.SetBest(finding.Solution!.Score, order);
                _knowledge.SpentAtBest = _knowledge.Spent;
                _knowledge.StartsAtBest = 0;
            }

            if ((finding.Solution?.Score ?? Score.Of(0, finding.ReachedTime)) is { } score
                && score == _knowledge.BestScore)
            {
                _knowledge.StartsAtBest += isBetter || finding.IsIndependent ? 1 : 0;
            }

            if (_knowledge.RaiseBound(finding.Bound)?.Time is { } unsound)
            {
                Warning = $"the lower bound of {unsound} s is above a legal tour of {_knowledge.BestTime} s. This is a "
                    + "fault in Solver. The tour stands, but this input now has no bound and cannot be proven.";
            }

            return isBetter;
        }
    }
}
