using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.MultiStart;

/// <summary>
/// Chooses each start: the strategy that is furthest behind its share, as wide as time and memory allow.
/// </summary>
/// <typeparam name="TTools">What each thread works with.</typeparam>
internal sealed class StartPlanner<TTools>
    where TTools : SearchTools
{
    private readonly Strategy<TTools>[] _strategies;
    private readonly Knowledge _knowledge;
    private readonly int _widest;
    private readonly Random _random;

    /// <summary>A guess at the cost of a strategy's first start.</summary>
    private readonly double _setUpSeconds;
    private readonly List<(PlannedStart<TTools> Start, double Forecast)> _running = [];

    public StartPlanner(Repertoire<TTools> repertoire, Knowledge knowledge, long widest, Random random)
    {
        _strategies = repertoire.Strategies;
        _knowledge = knowledge;
        _random = random;
        _widest = (int)Math.Clamp(widest, Starts.LeastWidthLimit, Starts.MostWidthLimit);
        _setUpSeconds = Starts.SetUpSeconds + (Math.Sqrt(repertoire.Nodes) / Starts.SetUpSidePerSecond);
        foreach (var strategy in _strategies)
        {
            knowledge.Tracks.TryAdd(strategy.Id, new Track(strategy.FirstWidth, 0, 0, false));
        }
    }

    public PlannedStart<TTools> Plan(double secondsLeft)
    {
        var chosen = _strategies
            .Where(strategy => CanStart(strategy, secondsLeft))
            .MinBy(strategy => SecondsAfterNext(strategy, secondsLeft) / strategy.Weight)
            ?? _strategies[0];
        var track = TrackOf(chosen);
        var width = WidthFor(track, secondsLeft);
        var start = new PlannedStart<TTools>(chosen, width, chosen.Plan(width, _random))
        {
            Limit = _knowledge.Limit,
            IsFiller = width * 2 < DueWidth(track),
        };
        _running.Add((start, Forecast(track, width)));
        return start;
    }

    /// <summary>Takes back a start that has ended, or was cut short, and moves its strategy's track on.</summary>
    public void Record(PlannedStart<TTools> start)
    {
        _running.RemoveAll(running => running.Start == start);
        var strategy = start.Strategy;
        var track = TrackOf(start.Strategy);
        if (start.Finding is { IsPartial: false } finding && start.Width * strategy.Growth >= DueWidth(track))
        {
            var wider = strategy.IsRandom || finding.WantsWider ? start.Width * strategy.Growth : start.Width;
            var isExhausted = finding.IsExhausted || (finding.WantsWider && start.Width == _widest);
            track = track with
            {
                Width = Math.Max(track.Width, Math.Min(wider, strategy.MostWidth)),
                SecondsPerWidth = Math.Min(start.Seconds, Starts.MostCostPerWork * start.WorkSeconds) / start.Width,
                IsExhausted = isExhausted,
                LimitAtExhaustion = isExhausted ? start.Limit : track.LimitAtExhaustion,
                WidestAtExhaustion = finding.IsExhausted ? int.MaxValue : _widest,
            };
        }
        else if (start.Finding is null && !start.IsFiller)
        {
            track = track with { SecondsPerWidth = Math.Max(track.SecondsPerWidth, start.Seconds / start.Width) };
        }

        _knowledge.Tracks[strategy.Id] = track with { Spent = track.Spent + start.Seconds };
    }

    private Track TrackOf(Strategy<TTools> strategy) => _knowledge.Tracks[strategy.Id];

    private bool CanStart(Strategy<TTools> strategy, double secondsLeft)
    {
        var track = TrackOf(strategy);

        // A start without chance in it tells nothing new beside its twin, or unless it is well wider than the last.
        var isNew = strategy.IsRandom
            || (_running.All(running => running.Start.Strategy != strategy)
                && WidthFor(track, secondsLeft) * 2 >= DueWidth(track));
        return isNew && !track.IsStillExhausted(_knowledge.Limit, _widest) && strategy.Weight > 0;
    }

    /// <summary>The width of a track's next start, given all the time that it needs.</summary>
    private int DueWidth(Track track) => Math.Min(_widest, track.Width);

    private int WidthFor(Track track, double secondsLeft)
    {
        var affordable =
            track.SecondsPerWidth > 0 ? Starts.TimeShare * secondsLeft / track.SecondsPerWidth : track.Width;
        return (int)Math.Max(Starts.NarrowestWidth, Math.Min(DueWidth(track), affordable));
    }

    private double Forecast(Track track, int width) =>
        track.SecondsPerWidth > 0 ? width * track.SecondsPerWidth : _setUpSeconds;

    /// <summary>What a strategy will have taken once its running starts, and one more, have ended.</summary>
    private double SecondsAfterNext(Strategy<TTools> strategy, double secondsLeft)
    {
        var track = TrackOf(strategy);
        return track.Spent
            + _running.Where(running => running.Start.Strategy == strategy).Sum(running => running.Forecast)
            + Forecast(track, WidthFor(track, secondsLeft));
    }
}
