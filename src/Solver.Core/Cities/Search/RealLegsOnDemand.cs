using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Search;

/// <summary>The real legs of a large map, where only candidates are timed, and only when a beam asks.</summary>
internal sealed class RealLegsOnDemand(LegEstimates estimates, CandidateLegs candidates, CityTools tools) : IRealLegs
{
    /// <remarks>
    /// A leg is taken to be spread evenly over √3 deviations on either side of its mean, so the mean of its fastest
    /// share lies (1 − share) √3 deviations below.
    /// </remarks>
    public LegMatrix LowerTailMeans(double share) => estimates.Hopes((1 - share) * Math.Sqrt(3));

    public int TimeAt(int to, int from, int departure)
    {
        tools.Batch.Clear();
        tools.Batch.Add(from, to, departure);
        return tools.Batch.Time()[0];
    }

    public TimedOrder? RunBeam(Stretch stretch, TreeEstimate estimate, int width, int horizon) =>
        tools.LazyBeam.Run(stretch, candidates, estimate, width, horizon);
}
