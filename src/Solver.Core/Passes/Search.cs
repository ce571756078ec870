using Solver.Core.Cities;
using Solver.Core.Orders.Beams;
using Solver.Core.Orders.Estimates;
using Solver.Core.Passes.Strategies;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>
/// The course of one pass: an opening, a survey of the legs, then starts of the strategies on every thread.
/// </summary>
internal sealed class Search
{
    /// <summary>On a work limit, starts run in rounds of a fixed size, whatever the number of threads.</summary>
    private const int StartsPerRound = 4;

    private readonly Workspace _workspace;
    private readonly Knowledge _knowledge;
    private readonly Budget _budget;
    private readonly Action<Tour> _onBetterTour;
    private readonly SearchTools[] _tools;
    private readonly StartPlanner _planner;
    private readonly long _mostGarbage;

    /// <summary>Guards the knowledge and the planner.</summary>
    private readonly Lock _lock = new();

    public Search(
        Workspace workspace,
        Knowledge knowledge,
        PassRequest request,
        Action<Tour> onBetterTour,
        CancellationToken cancellation)
    {
        // A third of the memory each for the caches, the threads' floods and their beams; small maps need no floods.
        var (third, floodBytes) = (request.MemoryBytes / 3, 8L * workspace.City.Lights.Length);
        var threads = (int)Math.Clamp(third / floodBytes, 1, request.Threads);
        var bytesPerWidth = ((Layer.BytesPerState + 6) * workspace.Trip.Customers) + 64;
        var widest = third / (request.Work is null ? threads : StartsPerRound) / bytesPerWidth;

        (_workspace, _knowledge, _onBetterTour) = (workspace, knowledge, onBetterTour);
        _mostGarbage = Math.Max(third / 2, 64_000_000);
        _budget = new Budget(request.Time, request.Work, cancellation);
        _tools = [.. Enumerable.Range(0, threads).Select(_ => new SearchTools(workspace, _budget.Part(), third))];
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
            if (_knowledge.LowerBound == 0)
            {
                Take(Opening.Run(_workspace.Trip, _tools[0]));
            }
            else
            {
                Improve();
            }
        }
        catch (OperationCanceledException)
        {
            // Out of time: what was found stands.
        }
    }

    private void Improve()
    {
        Garbage.CollectAfter(_mostGarbage);
        using var crew = new Crew(_tools.Length);
        if (!_knowledge.MeanLegs.IsComplete && !_knowledge.Proven)
        {
            new Surveyor(_workspace.Trip, _knowledge.MeanLegs, waits: true)
                .Complete(crew, [.. _tools.Select(tools => tools.Legs)]);
        }

        if (_budget.IsRepeatable)
        {
            RunInRounds(crew);
        }
        else
        {
            crew.For(crew.Size, (_, member) =>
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
                if (start.IsFiller && _tools.Length == 1 && _budget.Spent > Math.Max(_budget.Left / 2, 0.3))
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
                    Settle(start);
                }
            }
        }
    }

    private void RunInRounds(Crew crew)
    {
        while (!IsOver)
        {
            PlannedStart[] starts =
                [.. Enumerable.Range(0, StartsPerRound).Select(_ => _planner.Plan(_budget.Left / StartsPerRound))];
            try
            {
                crew.For(starts.Length, (index, member) => starts[index].Run(_tools[member]));
            }
            finally
            {
                Array.ForEach(starts, Settle);
            }
        }
    }

    private void Settle(PlannedStart start)
    {
        _planner.Settle(start);
        if (start.Finding is { } finding)
        {
            Take(finding);
        }
    }

    private void Take(Finding finding)
    {
        Garbage.CollectAfter(_mostGarbage);
        finding.Teach?.Invoke(_knowledge);
        if (finding.Tour is { } tour && !(tour.Time >= _knowledge.BestTime))
        {
            _onBetterTour(tour);
            (_knowledge.BestTime, _knowledge.SpentAtBest) = (tour.Time, _knowledge.Spent);
            _knowledge.BestOrder = _workspace.Trip.OrderOf(tour.Crossings);
        }

        _knowledge.LowerBound = Math.Max(_knowledge.LowerBound, finding.LowerBound);
    }
}
