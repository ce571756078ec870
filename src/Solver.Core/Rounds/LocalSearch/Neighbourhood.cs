using Solver.Core.Rounds.Exact;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// For each customer, the others by how closely they could follow or precede it, in place and in time.
/// </summary>
internal sealed class Neighbourhood(TimeLimits limits)
{
    private readonly byte[][] _nearest =
    [
        .. Enumerable.Range(0, limits.Legs.Trip.Customers).Select(customer => limits.Reach.Servable
            .Where(other => other != customer)
            .OrderBy(other => Math.Min(Gap(limits, customer, other), Gap(limits, other, customer)))
            .Select(other => (byte)other)
            .ToArray()),
    ];

    /// <summary>The customers that a route may hold.</summary>
    public int[] Servable => limits.Reach.Servable;

    public ReadOnlySpan<byte> Of(int customer) => _nearest[customer];

    private static int Gap(TimeLimits limits, int from, int to) => limits.Least[from][to] - limits.Legs[to].Service;
}
