using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>
/// A legal <see cref="TravelProfile"/> in flat arrays, which nobody changes. A leg's number is from × side + to.
/// </summary>
/// <param name="Name">See <see cref="TravelProfile.Name"/>.</param>
/// <param name="Side">How many places it has.</param>
/// <param name="Starts">When each period begins, ascending. There is at least one.</param>
/// <param name="Seconds">
/// By leg and then by layer, so that the periods of one leg lie together. <see cref="TrafficPeriod.NoWay"/> stands in
/// all layers of a leg or in none, and never from a place to itself.
/// </param>
internal sealed record TravelTable(string Name, int Side, long[] Starts, int[] Seconds)
{
    /// <summary>One for each period, if traffic is given as <see cref="TravelProfile.Traffic"/>.</summary>
    public double[]? SpeedFactors { get; init; }

    /// <summary>By leg. Each is at least 0, and means nothing where there is no way.</summary>
    public int[]? Metres { get; init; }

    /// <summary>By leg, likewise.</summary>
    public int[]? Costs { get; init; }

    /// <summary>
    /// Whether <see cref="Seconds"/> is by layer and then by leg instead. Only the search takes such a table, so that a
    /// round can hand it its own without a copy.
    /// </summary>
    public bool IsByLayer { get; init; }

    /// <summary>How many matrices of durations it holds: one for each period, or one with factors.</summary>
    public int Layers => SpeedFactors is null ? Starts.Length : 1;

    public long Bytes => sizeof(int) * (Seconds.LongLength + (Metres?.Length ?? 0) + (Costs?.Length ?? 0));
}
