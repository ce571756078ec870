using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>
/// A partition of a trip's stops into groups: stops that lie close together and far from all others. A stop that has no
/// such company is a group by itself.
/// </summary>
internal sealed class StopGroups
{
    private readonly ulong[] _groupOf;

    /// <param name="trip">The trip.</param>
    /// <param name="groups">Sets of stops, each either apart from an earlier one or holding all of it.</param>
    public StopGroups(Trip trip, IEnumerable<ulong> groups)
    {
        _groupOf = [.. Enumerable.Range(0, trip.Stops).Select(StopSet.Of)];
        foreach (var group in groups)
        {
            foreach (var stop in group.Members())
            {
                _groupOf[stop] = group;
            }
        }

        GroupedCustomers = Enumerable.Range(0, trip.Customers).Count(HasCompany);
    }

    /// <summary>How many customers are not alone.</summary>
    public int GroupedCustomers { get; }

    /// <summary>A stop's group, itself included.</summary>
    public ulong this[int stop] => _groupOf[stop];

    public bool HasCompany(int stop) => _groupOf[stop] != StopSet.Of(stop);
}
