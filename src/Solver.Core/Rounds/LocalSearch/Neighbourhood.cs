using Solver.Core.Rounds.Exact;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// The neighbour lists of local search: for each customer, the others by how closely they could follow or precede it,
/// in place and in time.
/// </summary>
internal sealed class Neighbourhood(TimeLimits limits)
{
    private readonly byte[][] _nearest =
        [.. Enumerable.Range(0, limits.Legs.Trip.Customers).Select(customer => NearestTo(limits, customer))];

    /// <summary>The customers that a route may hold.</summary>
    public int[] Servable => limits.Reach.Servable;

    /// <summary>The other servable customers, the nearest first.</summary>
    public ReadOnlySpan<byte> Of(int customer) => _nearest[customer];

    private static byte[] NearestTo(TimeLimits limits, int customer)
    {
        var others = limits.Reach.Servable.Where(other => other != customer);
        return [.. others.OrderBy(GapEitherWay).Select(other => (byte)other)];

        int GapEitherWay(int other) => Math.Min(Gap(limits, customer, other), Gap(limits, other, customer));
    }

    /// <summary>The least seconds of driving and waiting between one customer's service and the next one's.</summary>
    private static int Gap(TimeLimits limits, int from, int to) => limits.Least[from][to] - limits.Legs[to].Service;
}
