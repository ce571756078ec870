using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>The roads as one sort of vehicle meets them. All its matrices are square, and of one size.</summary>
/// <param name="Name">What <see cref="Vehicle.Profile"/> calls it.</param>
/// <param name="Periods">The travel times, in ascending order. There is one if they never change.</param>
public sealed record TravelProfile(string Name, IReadOnlyList<TrafficPeriod> Periods)
{
    /// <summary>The profile of a vehicle that names none.</summary>
    public const string DefaultName = "car";

    /// <summary>
    /// Traffic as factors on the one matrix of <see cref="Periods"/>, in ascending order. It means the same as a period
    /// for each factor, whose durations are divided by it and rounded to the nearest second.
    /// </summary>
    public IReadOnlyList<TrafficFactor> Traffic { get; init; } = [];

    /// <summary>Metres by place left and place reached.</summary>
    public int[,]? Distances { get; init; }

    /// <summary>The price of each leg, in place of the prices by the hour and by the kilometre.</summary>
    public int[,]? Costs { get; init; }
}
