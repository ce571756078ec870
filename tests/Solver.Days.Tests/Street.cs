using Solver.Days.Travel;

namespace Solver.Days.Tests;

/// <summary>One straight street with the depot at kilometre 0. A kilometre takes a minute.</summary>
internal sealed class Street : ILegs
{
    public const int Minute = 60;
    public const int Hour = 3600;

    public static readonly Site Depot = new("Depot", At(0));

    public static Coordinates At(int km) => new(10 + (km / 100.0), 50);

    public static OrderStop Door(int km, int? closes = null) =>
        new($"Door {km}", At(km)) { Service = 5 * Minute, Windows = closes is { } end ? [new(0, end)] : [] };

    public static Order Delivery(int km, int? closes = null) =>
        new($"D{km}") { DropOff = Door(km, closes), Load = new(10, 0, 1) };

    public static Order Shipment(int from, int to) => Delivery(to) with { Number = $"S{from}", Pickup = Door(from) };

    public static Van VanCalled(string name) => new(name, Depot, new(8 * Hour, 16 * Hour));

    public static StopKey DropOff(int order) => new(order, StopKind.DropOff);

    public static StopKey Pickup(int order) => new(order, StopKind.Pickup);

    public static StopKey Fetch(int order) => new(order, StopKind.Fetch);

    public Leg Between(Coordinates origin, Coordinates destination)
    {
        var km = (int)Math.Round(100 * Math.Abs(origin.Longitude - destination.Longitude));
        return new(km * Minute, km * 1000);
    }
}
