using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.MultiStart;

/// <summary>The course of one pass: an opening, or else starts of the strategies on every thread.</summary>
/// <typeparam name="TTools">What each thread works with.</typeparam>
internal sealed class MultiStartSearch<TTools>
    where TTools : SearchTools
{
    private readonly Repertoire<TTools> _repertoire;
    private readonly Knowledge _knowledge;
    private readonly Budget _budget;
    private readonly SearchRequest _request;
    private readonly TTools[] _tools;
    private readonly StartPlanner<TTools> _planner;

    /// <summary>Guards the knowledge and the planner.</summary>
    private readonly Lock _lock = new();

    public MultiStartSearch(Repertoire<TTools> repertoire, Knowledge knowledge, SearchRequest request)
    {
        _repertoire = repertoire;
        _knowledge = knowledge;
        _request = request;
        _budget = request.Budget;
        _tools = [.. Enumerable.Range(0, request.Threads).Select(_ => repertoire.CreateTools(_budget.Part()))];

        // On a limit of work no width may depend on the number of threads.
        var startsAtOnce = _budget.IsRepeatable ? Starts.PerWave : request.Threads;
        var widest = repertoire.WidestStart(request, startsAtOnce);
        var random = new Random((int)(request.Seed % int.MaxValue));
        _planner = new(repertoire, knowledge, widest, random);
    }

    private bool IsSettled => _knowledge.Proven
        || _request.IsGoodEnough(_knowledge.BestTime, _knowledge.BoundOnTime, _knowledge.SpentSinceGain);

    private bool IsOver => _budget.IsSpent || IsSettled;

    /// <summary>
    /// Searches until the budget is spent or the input is settled, or until there is a first solution.
    /// </summary>
    public void Run()
    {
        try
        {
            var hadSolution = _knowledge.BestTime is not null;

            // Of the passes side by side only the first drives it, unless there is no solution to search on from.
            var isOursToDrive = _request.Share.Index == 0 || !hadSolution;
            if (_knowledge.UndrivenOrder is not [] && isOursToDrive && !_knowledge.Proven)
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
            else if (hadSolution && !IsSettled)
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
        if (!_repertoire.Prepare(team, _tools))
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

    private void RunFreely(TTools tools)
    {
        while (true)
        {
            if (_request.BestElsewhere?.Invoke() is { } better && better.Score < _knowledge.BestScore)
            {
                Take(new Finding(better) { IsIndependent = false }, _repertoire.OrderOf(better));
            }

            PlannedStart<TTools> start;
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
            PlannedStart<TTools>[] starts =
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

    private void Record(PlannedStart<TTools> start)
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
            // A start much narrower than those before it only repeats them.
            TakeAndReport(start.IsFiller ? finding with { IsIndependent = false } : finding);
        }
    }

    /// <summary>Collecting garbage and saving a solution are slow, so the other threads do not wait for them.</summary>
    private void TakeAndReport(Finding finding)
    {
        var order = finding.Solution is { } solution ? _repertoire.OrderOf(solution) : [];
        if (Take(finding, order))
        {
            _request.Report(finding.Solution!);
        }

        _budget.CollectGarbageIfDue();
    }

    /// <returns>Whether the finding's solution is the new best.</returns>
    private bool Take(Finding finding, byte[] order)
    {
        lock (_lock)
        {
            finding.Teach?.Invoke();
            var isBetter = finding.Solution?.Score < (_knowledge.BestScore ?? Score.Worst);
            if (isBetter)
            {
                _knowledge.SetBest(finding.Solution!.Score, order);
                _knowledge.SpentAtBest = _knowledge.Spent;
                _knowledge.StartsAtBest = 0;
            }

            var reached = finding.Solution?.Score ?? Score.Of(0, finding.ReachedTime);
            var isAtBest = reached is not null && reached == _knowledge.BestScore;
            if (isAtBest && (isBetter || finding.IsIndependent))
            {
                _knowledge.StartsAtBest++;
            }

            if (_knowledge.RaiseBound(finding.Bound)?.Time is { } unsound)
            {
                _request.Warn?.Invoke(
                    $"the lower bound of {unsound} s is above a legal tour of {_knowledge.BestTime} s. This is a "
                    + "fault in Solver. The tour stands, but this input now has no bound and cannot be proven.");
            }

            return isBetter;
        }
    }
}
