namespace Solver.Core.Cities.Legs;

/// <summary>
/// Rows for a city whose legs are costly to time. They hold real times for each stop's few candidate legs, and a
/// pessimistic guess for the others.
/// </summary>
internal sealed class CandidateRows : IRowSource
{
    private readonly LegMatrix _means;
    private readonly ulong[] _candidates;
    private readonly double _deviation;
    private LegProfile?[,]? _profiles;

    /// <param name="means">Mean legs.</param>
    /// <param name="candidates">By stop: the stops that a good order may go on to.</param>
    /// <param name="deviation">A typical leg's standard deviation. A guess is the leg's mean plus this.</param>
    public CandidateRows(LegMatrix means, ulong[] candidates, double deviation)
    {
        _means = means;
        _candidates = candidates;
        _deviation = deviation;
        var guesses = new LegMatrix(means.Stops, (from, to) => means[from, to] + (int)deviation);
        Table = new TimedRows(means.Stops, from => candidates[from], guesses);
    }

    public RowTable Table { get; }

    /// <summary>By stop: the set of stops to which its legs are timed.</summary>
    public IReadOnlyList<ulong> Candidates => _candidates;

    /// <summary>Samples the candidate legs, unless that is done. Threads that do so together share the work.</summary>
    public CandidateRows Profile(LegTimer timer)
    {
        if (_profiles is null)
        {
            var profiles = new LegProfile?[_means.Stops, _means.Stops];

            // The legs that other threads hold are skipped at first, and waited for only when the rest are done.
            SampleMissing(profiles, timer, mayBlock: false);
            SampleMissing(profiles, timer, mayBlock: true);
            _profiles = profiles;
        }

        return this;
    }

    /// <remarks>
    /// Only after <see cref="Profile"/>. A leg is taken to be spread evenly over √3 deviations on either side of its
    /// mean, so the mean of its fastest share lies (1 − share) √3 deviations below.
    /// </remarks>
    public LegMatrix LowerTailMeans(double share) => new(_means.Stops, (from, to) =>
    {
        var profile = _profiles![from, to];
        var mean = profile?.Mean ?? _means[from, to];
        var deviation = profile?.Deviation ?? _deviation;
        var belowMean = (int)((1 - share) * Math.Sqrt(3) * deviation);
        return Math.Max(1, mean - belowMean);
    });

    private void SampleMissing(LegProfile?[,] profiles, LegTimer timer, bool mayBlock)
    {
        foreach (var (from, targets) in _candidates.Index())
        {
            foreach (var to in targets.Members())
            {
                profiles[from, to] ??= timer.TimeLeg(from, to, [], mayBlock);
            }
        }
    }
}
