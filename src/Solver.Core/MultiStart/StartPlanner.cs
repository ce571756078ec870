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

    /// <summary>The widest start that the memory allows.</summary>
    private readonly int _widest;
    private readonly Random _random;

    /// <summary>A guess at the cost of a strategy's first start.</summary>
    private readonly double _setUpSeconds;

    /// <summary>The starts that are planned and not yet recorded, each with the seconds that it should take.</summary>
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
        var startable = _strategies.Where(strategy => CanStart(strategy, secondsLeft));
        var furthestBehind = startable.MinBy(strategy => SecondsAfterNext(strategy, secondsLeft) / strategy.Weight);
        var chosen = furthestBehind ?? _strategies[0];
        var track = TrackOf(chosen);
        var width = WidthFor(track, secondsLeft);
        var start = new PlannedStart<TTools>(chosen, width, chosen.Plan(width, _random))
        {
            Limit = _knowledge.Limit,
            IsFiller = IsFiller(track, width),
        };
        _running.Add((start, Forecast(track, width)));
        return start;
    }

    /// <summary>Takes back a start that has ended, or was cut short, and moves its strategy's track on.</summary>
    public void Record(PlannedStart<TTools> start)
    {
        _running.RemoveAll(running => running.Start == start);
        var strategy = start.Strategy;
        var track = TrackOf(strategy);

        // A start that was narrowed much for lack of time says little about the width that is due.
        var isWideEnough = start.Width * strategy.Growth >= DueWidth(track);
        if (start.Finding is { IsPartial: false } finding && isWideEnough)
        {
            track = Advance(track, start, finding);
        }
        else if (start.Finding is null && !start.IsFiller && !strategy.CarriesOn)
        {
            // It was cut short, so it costs at least what it took until then.
            var leastSecondsPerWidth = SecondsToRepeat(start) / start.Width;
            track = track with { SecondsPerWidth = Math.Max(track.SecondsPerWidth, leastSecondsPerWidth) };
        }

        _knowledge.Tracks[strategy.Id] = track with { Spent = track.Spent + start.Seconds };
    }

    /// <summary>
    /// The counted work caps the cost, since a start that filled the caches was dearer than the next.
    /// </summary>
    private static double SecondsToRepeat(PlannedStart<TTools> start) =>
        Math.Min(start.Seconds, Starts.MostCostPerWork * start.WorkSeconds);

    /// <summary>A track after a start that ran to its end: its next width, its cost, and whether it is done.</summary>
    private Track Advance(Track track, PlannedStart<TTools> start, Finding finding)
    {
        var strategy = start.Strategy;
        var widens = strategy.IsRandom || finding.WantsWider;
        var isMostlyCaching = strategy.IsRandom && start.Seconds > Starts.CostPerWorkOfCaching * start.WorkSeconds;
        var growth = isMostlyCaching ? Starts.GrowthWhileCaching : strategy.Growth;
        var wantedWidth = widens ? start.Width * growth : start.Width;
        var nextWidth = Math.Min(wantedWidth, strategy.MostWidth);

        var needsMoreMemory = finding.WantsWider && start.Width == _widest;
        var isExhausted = finding.IsExhausted || needsMoreMemory;
        return track with
        {
            Width = Math.Max(track.Width, nextWidth),
            SecondsPerWidth = SecondsToRepeat(start) / start.Width,
            IsExhausted = isExhausted,
            LimitAtExhaustion = isExhausted ? start.Limit : track.LimitAtExhaustion,
            WidestAtExhaustion = finding.IsExhausted ? int.MaxValue : _widest,
        };
    }

    private Track TrackOf(Strategy<TTools> strategy) => _knowledge.Tracks[strategy.Id];

    private bool CanStart(Strategy<TTools> strategy, double secondsLeft)
    {
        var track = TrackOf(strategy);
        if (!strategy.IsRandom)
        {
            // A deterministic start tells nothing new while another of its strategy runs, or unless it is well wider
            // than the last.
            var isRunning = _running.Exists(running => running.Start.Strategy == strategy);
            if (isRunning || IsFiller(track, WidthFor(track, secondsLeft)))
            {
                return false;
            }
        }

        return !track.IsStillExhausted(_knowledge.Limit, _widest) && strategy.Weight > 0;
    }

    /// <summary>The width of a track's next start, given all the time that it needs.</summary>
    private int DueWidth(Track track) => Math.Min(_widest, track.Width);

    /// <summary>Whether a width is under half of what is due, so that its start only fills the time left.</summary>
    private bool IsFiller(Track track, int width) => width * 2 < DueWidth(track);

    /// <summary>The width that is due, or less if that would take more than its share of the time left.</summary>
    private int WidthFor(Track track, double secondsLeft)
    {
        var affordable =
            track.SecondsPerWidth > 0 ? Starts.TimeShare * secondsLeft / track.SecondsPerWidth : track.Width;
        return (int)Math.Max(Starts.NarrowestWidth, Math.Min(DueWidth(track), affordable));
    }

    /// <summary>The seconds that a start of some width should take.</summary>
    private double Forecast(Track track, int width) =>
        track.SecondsPerWidth > 0 ? width * track.SecondsPerWidth : _setUpSeconds;

    /// <summary>What a strategy will have taken once its running starts, and one more, have ended.</summary>
    private double SecondsAfterNext(Strategy<TTools> strategy, double secondsLeft)
    {
        var track = TrackOf(strategy);
        var ownRunning = _running.Where(running => running.Start.Strategy == strategy);
        var runningSeconds = ownRunning.Sum(running => running.Forecast);
        var nextSeconds = Forecast(track, WidthFor(track, secondsLeft));
        return track.Spent + runningSeconds + nextSeconds;
    }
}
