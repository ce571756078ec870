namespace Solver.Core.Passes.Strategies;

/// <summary>
/// Chooses each start: the strategy that is furthest behind its share, as wide as time and memory allow.
/// </summary>
internal sealed class StartPlanner
{
    private const int NarrowestWidth = 16;

    /// <summary>A start is sized to this share of the time left, since one that is cut short is lost.</summary>
    private const double Caution = 0.8;

    private readonly Strategy[] _strategies;
    private readonly Knowledge _knowledge;
    private readonly int _widest;
    private readonly Random _random;

    /// <summary>A guess at a strategy's first start, which holds back the minor ones on a large map.</summary>
    private readonly double _setUpSeconds;
    private readonly List<(PlannedStart Start, double Forecast)> _running = [];

    public StartPlanner(Workspace workspace, Knowledge knowledge, long widest, Random random)
    {
        // The stored knowledge keeps its tracks in this order.
        _strategies =
        [
            new GuidedStrategy(workspace.Trip),
            new TreeStrategy(workspace),
            new WindowStrategy(workspace),
            new ProofStrategy(workspace),
        ];
        (_knowledge, _widest, _random) = (knowledge, (int)Math.Clamp(widest, 1 << 12, 1 << 23), random);
        _setUpSeconds = 0.01 + (Math.Sqrt(workspace.City.Lights.Length) / 1500);
        knowledge.Tracks.AddRange(
            _strategies.Skip(knowledge.Tracks.Count).Select(strategy => new Track(strategy.FirstWidth, 0, 0, false)));
    }

    public PlannedStart Plan(double secondsLeft)
    {
        var index = Enumerable.Range(0, _strategies.Length)
            .Where(index => CanStart(index, secondsLeft))
            .DefaultIfEmpty(0)
            .MinBy(index => SecondsAfterNext(index, secondsLeft) / _strategies[index].Weight(_knowledge));
        var width = WidthFor(index, secondsLeft);
        var start = new PlannedStart(index, width, _strategies[index].Plan(_knowledge, width, _random))
        {
            IsFiller = width * 2 < Math.Min(_widest, _knowledge.Tracks[index].Width),
        };
        _running.Add((start, Forecast(index, width)));
        return start;
    }

    public void Settle(PlannedStart start)
    {
        _running.RemoveAll(running => running.Start == start);
        var (strategy, track) = (_strategies[start.Strategy], _knowledge.Tracks[start.Strategy]);
        if (start.Finding is { } finding && start.Width * strategy.Growth >= Math.Min(_widest, track.Width))
        {
            var wider = strategy.IsRandom || finding.WantsWider ? start.Width * strategy.Growth : start.Width;
            track = track with
            {
                Width = Math.Max(track.Width, wider),

                // Filling the caches is paid once, and is no reason to keep the next start narrow.
                SecondsPerWidth = Math.Min(start.Seconds, 2 * start.WorkSeconds) / start.Width,
                IsExhausted = finding.IsExhausted || (finding.WantsWider && start.Width == _widest),
            };
        }
        else if (start.Finding is null && !start.IsFiller)
        {
            track = track with { SecondsPerWidth = Math.Max(track.SecondsPerWidth, start.Seconds / start.Width) };
        }

        _knowledge.Tracks[start.Strategy] = track with { Spent = track.Spent + start.Seconds };
    }

    private bool CanStart(int index, double secondsLeft)
    {
        var (strategy, track) = (_strategies[index], _knowledge.Tracks[index]);

        // A start without chance in it tells nothing new beside its twin, or unless it is well wider than the last.
        var isNew = strategy.IsRandom
            || (_running.All(running => running.Start.Strategy != index)
                && WidthFor(index, secondsLeft) * 2 >= Math.Min(_widest, track.Width));
        return isNew && !track.IsExhausted && strategy.Weight(_knowledge) > 0;
    }

    private int WidthFor(int index, double secondsLeft)
    {
        var track = _knowledge.Tracks[index];
        var affordable = track.SecondsPerWidth > 0 ? Caution * secondsLeft / track.SecondsPerWidth : track.Width;
        return (int)Math.Max(NarrowestWidth, Math.Min(Math.Min(track.Width, _widest), affordable));
    }

    private double Forecast(int index, int width) =>
        _knowledge.Tracks[index].SecondsPerWidth > 0 ? width * _knowledge.Tracks[index].SecondsPerWidth : _setUpSeconds;

    /// <summary>What a strategy will have taken once its running starts, and one more, have ended.</summary>
    private double SecondsAfterNext(int index, double secondsLeft) =>
        _knowledge.Tracks[index].Spent
        + _running.Where(running => running.Start.Strategy == index).Sum(running => running.Forecast)
        + Forecast(index, WidthFor(index, secondsLeft));
}
