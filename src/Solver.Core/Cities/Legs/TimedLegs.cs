namespace Solver.Core.Cities.Legs;

/// <summary>
/// The profiles of the legs that beams have timed. Each rests on many departures, where a survey has only one or two.
/// </summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class TimedLegs(int stops)
{
    /// <summary>By stop and stop: the leg's mean in seconds; 0 if it has not been timed.</summary>
    public int[] Means { get; } = new int[stops * stops];

    /// <summary>By stop and stop: the leg's standard deviation in seconds.</summary>
    public int[] Deviations { get; } = new int[stops * stops];

    public (int Mean, int Deviation)? this[int from, int to]
    {
        get
        {
            var leg = (from * stops) + to;
            return Means[leg] > 0 ? (Means[leg], Deviations[leg]) : null;
        }
    }

    public void Record(Dictionary<(int From, int To), LegProfile> profiles)
    {
        foreach (var ((from, to), profile) in profiles)
        {
            Means[(from * stops) + to] = profile.Mean;
            Deviations[(from * stops) + to] = (int)profile.Deviation;
        }
    }

    /// <summary>Adds the legs that only another pass has timed.</summary>
    public void Add(TimedLegs other)
    {
        foreach (var leg in Enumerable.Range(0, Means.Length).Where(leg => Means[leg] == 0))
        {
            Means[leg] = other.Means[leg];
            Deviations[leg] = other.Deviations[leg];
        }
    }

    public void Clear()
    {
        Array.Clear(Means);
        Array.Clear(Deviations);
    }
}
