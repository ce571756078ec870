using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// How routes add up to the energy that the annealing lowers. Unlike the objective it is a sum over the routes, so
/// that groups of them can be searched apart, and it is smooth where the objective is flat.
/// </summary>
internal readonly record struct Weights()
{
    /// <summary>A <see cref="Lateness"/> that no saving repays, which makes the target a deadline.</summary>
    public const double Prohibitive = 1e6;

    /// <summary>Of a unit of cost.</summary>
    public double Price { get; init; } = 1;

    /// <summary>Of each second by which a vehicle returns after <see cref="ReturnTarget"/>.</summary>
    public double Lateness { get; init; }

    public int ReturnTarget { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EnergyOf(Route route) => (Price * route.Price) + EnergyOfReturn(route.Return);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EnergyOfReturn(int moment) => Lateness * Math.Max(0, moment - ReturnTarget);
}
