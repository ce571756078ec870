namespace Solver.Core.Cities.Legs;

/// <summary>
/// What a <see cref="TravelModel"/> has measured of the time-blind legs between stops. The search only stores it, so
/// that a costly survey outlives its pass.
/// </summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class LegSurvey(int stops)
{
    /// <summary>By stop and stop: seconds from leaving the one to the time at the other; 0 if not measured.</summary>
    public int[] Seconds { get; } = new int[stops * stops];

    /// <summary>By stop: whether legs from it have been searched for.</summary>
    public bool[] IsExplored { get; } = new bool[stops];

    /// <summary>By stop: the seconds that those searches reached out, within which they measured every leg.</summary>
    public int[] Radii { get; } = new int[stops];

    /// <summary>Whether every leg that a good order might use is measured.</summary>
    public bool IsComplete { get; set; }

    public ref int this[int from, int to] => ref Seconds[(from * stops) + to];

    /// <summary>Adds what another survey of the same legs has measured.</summary>
    /// <param name="other">That survey.</param>
    /// <param name="common">
    /// The one that both began from, if known: of two values, the one that has changed wins.
    /// </param>
    public void Add(LegSurvey other, LegSurvey? common)
    {
        for (var leg = 0; leg < Seconds.Length; leg++)
        {
            var isMissingOrUnchanged = Seconds[leg] == 0 || Seconds[leg] == common?.Seconds[leg];
            if (other.Seconds[leg] > 0 && isMissingOrUnchanged)
            {
                Seconds[leg] = other.Seconds[leg];
            }
        }

        for (var stop = 0; stop < stops; stop++)
        {
            IsExplored[stop] |= other.IsExplored[stop];
            Radii[stop] = Math.Max(Radii[stop], other.Radii[stop]);
        }

        IsComplete |= other.IsComplete;
    }
}
