using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Core.Running;

namespace Solver.Core.Fleets.Generating;

/// <summary>Makes up the jobs and shipments of a day from 8:00 to 17:00.</summary>
internal sealed class TaskMaker(FleetRecipe recipe, Dice dice)
{
    private const int Minute = 60;
    private const int Hour = 3600;
    private const int FirstHour = 8;
    private const int LastHour = 17;
    private const int TasksPerShipment = 10;

    /// <summary>One task for each place. Its id is its number among them, from 1.</summary>
    public (FleetJob[] Jobs, Shipment[] Shipments) Make(ReadOnlySpan<Place> places)
    {
        var shipments = new Shipment[recipe.Shipments ? places.Length / TasksPerShipment : 0];
        var jobs = new FleetJob[places.Length - (2 * shipments.Length)];
        for (var job = 0; job < jobs.Length; job++)
        {
            jobs[job] = Job(Visit(job, places[job]));
        }

        for (var shipment = 0; shipment < shipments.Length; shipment++)
        {
            var first = jobs.Length + (2 * shipment);
            shipments[shipment] = Shipment(Visit(first, places[first]), Visit(first + 1, places[first + 1]));
        }

        return (jobs, shipments);
    }

    private static TimeWindow Hours(int from, int until) => new(from * Hour, until * Hour);

    private Visit Visit(int number, Place place) =>
        new((ulong)number + 1, place) { Service = dice.Roll(3, 10) * Minute };

    private FleetJob Job(Visit visit) => new(visit with { Windows = recipe.Windows ? JobWindows() : [] })
    {
        Delivery = Amount(),
        Pickup = recipe.Shipments && dice.Chance(15) ? Amount() : [],
        Skills = Skills(),
        Priority = Priority(),
    };

    private Shipment Shipment(Visit pickup, Visit delivery)
    {
        if (recipe.Windows)
        {
            var ready = dice.Roll(FirstHour, LastHour - 5);
            pickup = pickup with { Windows = [Hours(ready, ready + 2)] };
            delivery = delivery with { Windows = [Hours(ready, ready + 5)] };
        }

        return new(pickup, delivery) { Amount = Amount(), Skills = Skills(), Priority = Priority() };
    }

    private TimeWindow[] JobWindows()
    {
        var length = dice.Pick(1, 2, 2, 4);
        var opening = dice.Roll(FirstHour, LastHour - length);
        return dice.Roll(1, 10) switch
        {
            <= 2 => [],
            3 => [Hours(FirstHour, 11), Hours(14, LastHour)],
            _ => [Hours(opening, opening + length)],
        };
    }

    /// <summary>Parcels, and with mixed vehicles also kilograms.</summary>
    private long[] Amount()
    {
        var parcels = dice.Chance(10) ? dice.Roll(6, 15) : dice.Roll(1, 5);
        return recipe.MixedVehicles ? [parcels, parcels * dice.Roll(2, 14)] : [parcels];
    }

    private uint[] Skills() =>
        recipe.Skills && dice.Chance(20) ? [dice.Pick(VehicleMaker.Cooling, VehicleMaker.TailLift)] : [];

    private int Priority() => recipe.Priorities && dice.Chance(20) ? dice.Pick(10, 50, 100) : 0;
}
