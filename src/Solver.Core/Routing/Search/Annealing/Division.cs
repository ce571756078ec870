using System.Numerics;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Annealing;

/// <summary>
/// Divides a plan into parts of neighbouring routes, by cutting their centres along random lines again and again. Each
/// division is another, so no two routes stay apart for long.
/// </summary>
internal sealed class Division(RoutingModel model, Dice dice)
{
    /// <summary>The mean of its tasks' points.</summary>
    public static Vector2 CentreOf(RoutingModel model, PlannedRoute route)
    {
        var points = model.Geography.Points;
        return route.Tasks.Aggregate(Vector2.Zero, (sum, task) => sum + points[task]) / route.Tasks.Length;
    }

    /// <param name="plan">The plan.</param>
    /// <param name="whole">What of it is to be divided.</param>
    /// <param name="count">The most parts.</param>
    /// <param name="dealsAllVehicles">
    /// Whether to deal out all unused vehicles, and not just a few of each class.
    /// </param>
    public Part[] Divide(Plan plan, Part whole, int count, bool dealsAllVehicles)
    {
        Item[] routes = [.. whole.Vehicles.Where(plan.Uses).Select(ItemOfRoute)];
        Item[] items = [.. routes, .. whole.LeftOut.Select(ItemOfTask)];
        var groups = new List<ArraySegment<Item>>();
        Cut(items, count, groups);
        var spare = DealSpareVehicles(plan, whole, groups, dealsAllVehicles);
        return [.. groups.Select(PartOf).Where(part => part.Vehicles.Length > 0)];

        Item ItemOfRoute(int vehicle) =>
            new(vehicle, IsRoute: true, plan.Routes[vehicle].Tasks.Length, CentreOf(model, plan.Routes[vehicle]));

        // The one route that has room for a task may have its centre anywhere.
        Item ItemOfTask(int task)
        {
            var strays = !dealsAllVehicles && routes.Length > 0 && dice.Happens(Parts.ChanceOfStraying);
            var point = strays ? routes[dice.Below(routes.Length)].Point : model.Geography.Points[task];
            return new(task, IsRoute: false, Size: 1, point);
        }

        Part PartOf(ArraySegment<Item> group, int index) => new(
            [.. group.Where(item => item.IsRoute).Select(item => item.Index), .. spare[index]],
            [.. group.Where(item => !item.IsRoute).Select(item => item.Index)]);
    }

    private void Cut(ArraySegment<Item> items, int count, List<ArraySegment<Item>> groups)
    {
        var (sine, cosine) = MathF.SinCos(MathF.Tau * (float)dice.Share());
        var keys = items.Select(item => (cosine * item.Point.X) + (sine * item.Point.Y)).ToArray();
        keys.AsSpan().Sort(items.AsSpan());
        if (count == 1 || items.Count < 2)
        {
            groups.Add(items);
            return;
        }

        var firstCount = count / 2;
        var wanted = (double)items.Sum(item => item.Size) * firstCount / count;
        var cut = 1;
        for (var size = items[0].Size; cut < items.Count - 1 && size + (items[cut].Size / 2.0) < wanted; cut++)
        {
            size += items[cut].Size;
        }

        Cut(items[..cut], firstCount, groups);
        Cut(items[cut..], count - firstCount, groups);
    }

    /// <summary>More of one class than a part is likely to need would only lengthen its scans.</summary>
    private List<int>[] DealSpareVehicles(Plan plan, Part whole, List<ArraySegment<Item>> groups, bool dealsAll)
    {
        int[] unused = [.. whole.Vehicles.Where(vehicle => !plan.Uses(vehicle))];
        dice.Shuffle<int>(unused);
        var hands = groups.Select(_ => new List<int>()).ToArray();
        bool Takes(int group) => !dealsAll || groups[group].Any(item => !item.IsRoute);
        int[] takers = [.. Enumerable.Range(0, groups.Count).Where(Takes)];
        var turn = dice.Below(takers.Length);
        foreach (var sameClass in unused.GroupBy(vehicle => model.Classes[vehicle]))
        {
            foreach (var vehicle in sameClass.Take(dealsAll ? unused.Length : Parts.SpareVehicles * takers.Length))
            {
                hands[takers[turn++ % takers.Length]].Add(vehicle);
            }
        }

        return hands;
    }

    /// <summary>A route by its vehicle, or a task that is left out.</summary>
    private readonly record struct Item(int Index, bool IsRoute, int Size, Vector2 Point);
}
