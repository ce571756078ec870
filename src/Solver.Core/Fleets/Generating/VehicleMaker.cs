using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Generating;

/// <summary>Makes up the vehicles of a day from 7:00 to 18:00. Prices are in cents.</summary>
internal static class VehicleMaker
{
    /// <summary>The skills. The first vehicle has both.</summary>
    public const uint Cooling = 1, TailLift = 2;

    private const int Hour = 3600;
    private const int TasksPerVehicle = 20;

    /// <summary>The depots take turns.</summary>
    public static Vehicle[] Make(FleetRecipe recipe, Place[] depots)
    {
        var count = recipe.Vehicles ?? (2 + (recipe.Tasks / TasksPerVehicle));
        return [.. Enumerable.Range(0, count).Select(number => Make(recipe, number, depots))];
    }

    private static Vehicle Make(FleetRecipe recipe, int number, Place[] depots)
    {
        var (rank, depot) = Math.DivRem(number, depots.Length);
        var lunch = new DriverBreak(1) { Service = Hour / 2, Windows = [new(11 * Hour, 13 * Hour)] };
        var van = new Vehicle((ulong)number + 1, depots[depot], depots[depot])
        {
            Shift = new(7 * Hour, 18 * Hour),
            Capacity = [100],
            Breaks = recipe.Breaks ? [lunch] : [],
            Skills = recipe.Skills ? SkillsOf(rank) : [],
        };
        return recipe.MixedVehicles ? Vary(van, rank) : van;
    }

    private static uint[] SkillsOf(int rank) => (rank % 4) switch
    {
        0 => [Cooling, TailLift],
        1 => [Cooling],
        2 => [TailLift],
        _ => [],
    };

    private static Vehicle Vary(Vehicle van, int rank) => (rank % 3) switch
    {
        0 => van with
        {
            Type = "van",
            Capacity = [100, 900],
            Costs = new() { Fixed = 4000, PerHour = 2400, PerKm = 25, PerTaskHour = 2400, PerWaitHour = 2400 },
            MaxDuration = 9 * Hour,
        },
        1 => van with
        {
            Type = "lorry",
            Capacity = [180, 2500],
            SpeedFactor = 0.85,
            Costs = new() { Fixed = 7500, PerHour = 2800, PerKm = 45, PerTaskHour = 2800, PerWaitHour = 2800 },
            MaxTravelTime = 9 * Hour / 2,
        },
        _ => van with
        {
            Type = "electric",
            Capacity = [70, 550],
            Costs = new() { Fixed = 3000, PerHour = 2400, PerKm = 10, PerTaskHour = 2400, PerWaitHour = 2400 },
            MaxDistance = 120_000,
        },
    };
}
