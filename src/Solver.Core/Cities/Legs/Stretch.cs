using System.Numerics;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>A trip or part of one: leave a stop at a time, pass a set of customers, reach another stop.</summary>
internal readonly record struct Stretch(int From, int Time, ulong Customers, int To)
{
    public int Count => BitOperations.PopCount(Customers);

    public static Stretch Whole(Trip trip) => new(trip.Origin, trip.Departure, trip.AllCustomers, trip.Home);

    /// <summary>The whole trip from home to the origin, for legs that are transposed and time-blind.</summary>
    public static Stretch Backwards(Trip trip) => new(trip.Home, 0, trip.AllCustomers, trip.Origin);

    public int[] Members() => Customers.Members();
}
