using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Legs;

/// <summary>The best that is known of each leg's mean and deviation, as things stood when this was made.</summary>
internal sealed class LegEstimates
{
    private readonly LegMatrix _deviations;

    /// <summary>The seconds by which each mean may well be too high.</summary>
    private readonly LegMatrix _doubts;

    /// <param name="sampled">Means from a survey, or rough ones.</param>
    /// <param name="timed">The legs that have been timed. They correct the samples, in both directions.</param>
    /// <param name="usualDeviation">The standard deviation of a typical leg, in seconds.</param>
    public LegEstimates(LegMatrix sampled, TimedLegs timed, double usualDeviation)
    {
        (int Mean, int Deviation)? TimedEitherWay(int from, int to) => timed[from, to] ?? MirrorOf(from, to);

        // The two directions differ by the lights at their ends, as their samples do.
        (int Mean, int Deviation)? MirrorOf(int from, int to) => timed[to, from] is var (mean, deviation)
            ? (Math.Max(1, mean + sampled[from, to] - sampled[to, from]), deviation)
            : null;

        var stops = sampled.Stops;
        var doubt = (int)(Estimating.DoubtInDeviations * usualDeviation);
        Means = new(stops, (from, to) => TimedEitherWay(from, to)?.Mean ?? sampled[from, to]);
        _deviations = new(stops, (from, to) => TimedEitherWay(from, to)?.Deviation ?? (int)usualDeviation);
        _doubts = new(stops, (from, to) => TimedEitherWay(from, to) is null ? doubt : 0);
    }

    public LegMatrix Means { get; }

    /// <summary>
    /// Each leg at some standard deviations below its mean, and lower still if it has not been timed.
    /// </summary>
    /// <remarks>
    /// A leg whose sample was too fast is soon tried, and so corrected. One whose sample was too slow would never be,
    /// unless it had the benefit of the doubt.
    /// </remarks>
    public LegMatrix Hopes(double deviations) => new(Means.Stops, (from, to) =>
    {
        var luck = (int)(deviations * _deviations[from, to]);
        return Math.Max(1, Means[from, to] - luck - _doubts[from, to]);
    });
}
