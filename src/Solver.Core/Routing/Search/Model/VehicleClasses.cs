namespace Solver.Core.Routing.Search.Model;

/// <summary>Finds the vehicles that can stand in for each other.</summary>
internal static class VehicleClasses
{
    /// <summary>By vehicle: the first one that is like it.</summary>
    public static int[] Of(IReadOnlyList<Vehicle> vehicles)
    {
        var classes = new int[vehicles.Count];
        for (var index = 0; index < classes.Length; index++)
        {
            var first = 0;
            while (first < index && (classes[first] != first || !AreAlike(vehicles[first], vehicles[index])))
            {
                first++;
            }

            classes[index] = first;
        }

        return classes;
    }

    /// <summary>A vehicle with steps is like no other, since moving its tasks is a change.</summary>
    private static bool AreAlike(Vehicle one, Vehicle other) =>
        (one.Start?.Index, one.End?.Index, one.Shift) == (other.Start?.Index, other.End?.Index, other.Shift)
        && (one.Profile, one.SpeedFactor) == (other.Profile, other.SpeedFactor)
        && (one.Type, one.Costs) == (other.Type, other.Costs)
        && (one.MaxTasks, one.MaxTravelTime) == (other.MaxTasks, other.MaxTravelTime)
        && (one.MaxDistance, one.MaxDuration) == (other.MaxDistance, other.MaxDuration)
        && one.Capacity.SequenceEqual(other.Capacity)
        && one.Skills.Order().SequenceEqual(other.Skills.Order())
        && one.Breaks.Count == other.Breaks.Count
        && one.Breaks.Zip(other.Breaks).All(pair => AreAlike(pair.First, pair.Second))
        && one.Steps.Count + other.Steps.Count == 0;

    private static bool AreAlike(DriverBreak one, DriverBreak other) =>
        one.Service == other.Service
        && one.Windows.SequenceEqual(other.Windows)
        && (one.MaxLoad ?? []).SequenceEqual(other.MaxLoad ?? []);
}
