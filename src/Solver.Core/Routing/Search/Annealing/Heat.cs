using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Routing.Search.Annealing;

/// <summary>How one part is annealed for a while.</summary>
/// <param name="Weights">Those of the energy.</param>
/// <param name="First">The temperature at the beginning, in the energy of a mean leg.</param>
/// <param name="Last">The temperature at the end. It falls geometrically.</param>
/// <param name="Seconds">How long it lasts, as the budget counts.</param>
internal readonly record struct Heat(Weights Weights, double First, double Last, double Seconds)
{
    /// <summary>If this is given, it lasts for so many ruins instead.</summary>
    public int? Iterations { get; init; }

    /// <summary>The weight of a leg's price in the unit of the temperatures.</summary>
    public double PerPrice { get; init; } = Weights.Price;

    /// <summary>The weight of its seconds.</summary>
    public double PerSecond { get; init; }

    /// <summary>
    /// If this is given, the routes may serve one task fewer than they have at their best, for this many times their
    /// mean energy for a task, until they have served all. That opens ways between plans that are full.
    /// </summary>
    public double? DropPrice { get; init; }

    /// <summary>
    /// How fast the <see cref="Regions.Absences"/> grow, in the mean energy of a task for every few changes.
    /// </summary>
    public double Urgency { get; init; }

    public double TemperatureAt(double share) => First == 0 ? 0 : First * Math.Pow(Last / First, share);

    /// <summary>
    /// Each part is measured by its own legs, so that a dense town is not kept as hot as the country.
    /// </summary>
    public double EnergyPerLeg(Route[] routes)
    {
        var legs = Math.Max(1, routes.Sum(route => route.Count == 0 ? 0 : route.Count + 1));
        var travel = routes.Sum(route => route.Vehicle.Prices.Of(route.TotalDriving, route.TotalLength, 0, 0));
        var price = travel > 0 ? travel : routes.Sum(route => route.Price);
        var seconds = routes.Sum(route => (long)route.TotalDriving);
        return ((PerPrice * price) + (PerSecond * seconds)) / legs;
    }
}
