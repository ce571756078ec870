using System.Globalization;
using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;
using Solver.Sheets;

namespace Solver.Api.Days;

/// <summary>
/// A day's record as a workbook: one row for each order, and one for each van. Times are on the depot's clock.
/// </summary>
/// <param name="day">The day.</param>
/// <param name="arrived">The pictures that phones have sent.</param>
/// <param name="language">That of the headers, the outcomes and the reasons.</param>
internal sealed class DayExport(Outlook day, HashSet<(int Van, Guid Id)> arrived, Language language)
{
    public string FileStem => $"day-{day.Plan.Terms.Date:O}";

    /// <summary>Those that the workbook names, and that have come.</summary>
    public IEnumerable<(int Van, Guid Id)> NamedPictures => day.State.Facts
        .SelectMany(fact => fact.Report.Proof?.Pictures() ?? [], (fact, picture) => (fact.Van, picture))
        .Where(arrived.Contains)
        .Distinct();

    /// <summary>Where a picture lies beside the workbook.</summary>
    public static string PathOf(int van, Guid picture) => $"pictures/{van}-{picture:N}.jpg";

    public byte[] Write() => TextWorkbook.WriteTables(
    [
        TableOf(new("export.orders", "Orders"), day.Standing.Orders.Values, OrderColumns()),
        TableOf(new("export.vans", "Vans"), day.Standing.Vans.Values, VanColumns()),
    ]);

    private static Message OutcomeOf(OrderStanding order) => order.State switch
    {
        OrderState.Done when order.Order.DropOff is null => new("export.collected", "collected"),
        OrderState.Done => new("export.delivered", "delivered"),
        OrderState.Failed => new("export.failed", "failed"),
        OrderState.Cancelled => new("export.cancelled", "cancelled"),
        OrderState.Planned => new("export.open", "open"),
        _ => new("export.unplanned", "unplanned"),
    };

    private static Message? ReasonOf(OrderStanding order) => order.Outcome?.Report.Reason switch
    {
        null => order.Reason,
        FailureReason.NobodyThere => new("failure.nobodyThere", "nobody there"),
        FailureReason.Refused => new("failure.refused", "refused"),
        FailureReason.WrongAddress => new("failure.wrongAddress", "wrong address"),
        FailureReason.NoAccess => new("failure.noAccess", "no access"),
        FailureReason.Damaged => new("failure.damaged", "goods damaged"),
        FailureReason.GoodsMissing => new("failure.goodsMissing", "goods missing"),
        FailureReason.OutOfTime => new("failure.outOfTime", "out of time"),
        _ => new("failure.other", "another reason"),
    };

    private static OrderStop DoorOf(OrderStanding order) => order.Order.DropOff ?? order.Order.Pickup!;

    /// <summary>The pickup of an order that also has a drop-off.</summary>
    private static StopKey? PickupOf(OrderStanding order) =>
        order.Order is { Pickup: not null, DropOff: not null } ? new(order.Id, StopKind.Pickup) : null;

    private (Message, Func<OrderStanding, object?>)[] OrderColumns() =>
    [
        (new("export.number", "Order"), order => order.Order.Number),
        (new("export.name", "Name"), order => DoorOf(order).Name),
        (new("export.address", "Address"), order => DoorOf(order).Address),
        (new("export.phone", "Phone"), order => DoorOf(order).Phone),
        (new("export.van", "Van"), order => order.Van is { } van ? day.Plan.Vans[van].Van.Name : null),
        (new("export.outcome", "Outcome"), OutcomeOf),
        (new("export.reason", "Reason"), ReasonOf),
        (new("export.opens", "Window opens"), order => Time(DoorOf(order).Windows.Min(window => (long?)window.Start))),
        (new("export.closes", "Window closes"), order => Time(ClosingOf(DoorOf(order)))),
        (new("export.planned", "Planned"), order => Time(PlannedTimeOf(order, order.Order.LastStop()))),
        (new("export.actual", "Actual"), order => Time(order.Outcome)),
        (new("export.pickupAt", "Picked up from"), order => PickupOf(order) is null ? null : order.Order.Pickup!.Name),
        (new("export.pickupPlanned", "Pickup planned"), order => Time(PlannedTimeOf(order, PickupOf(order)))),
        (new("export.pickupActual", "Pickup actual"), order => Time(PickupDone(order))),
        (new("export.signedBy", "Signed by"), order => Proofs(order, (_, proof) => proof.Name)),
        (new("export.note", "Driver's note"), order => Proofs(order, (_, proof) => proof.Note)),
        (new("export.photo", "Photo"), order => Proofs(order, (van, proof) => Picture(van, proof.Photo))),
        (new("export.signature", "Signature"), order => Proofs(order, (van, proof) => Picture(van, proof.Signature))),
        (new("export.weight", "Weight (kg)"), order => order.Order.Load.Weight),
        (new("export.volume", "Volume (m³)"), order => order.Order.Load.Volume),
        (new("export.pieces", "Pieces"), order => order.Order.Load.Pieces),
        (new("export.carriedTo", "Carried over to"), order => order.Entry.CarriedTo),
    ];

    private (Message, Func<VanStanding, object?>)[] VanColumns()
    {
        var orders = day.Standing.Orders.Values.ToLookup(order => (order.Van, order.State), order => order.Order);
        Load Moved(VanStanding van) => Load.Sum(orders[(van.Id, OrderState.Done)]);
        return
        [
            (new("export.van", "Van"), van => van.Van.Name),
            (new("export.doneCount", "Done"), van => orders[(van.Id, OrderState.Done)].Count()),
            (new("export.failedCount", "Failed"), van => orders[(van.Id, OrderState.Failed)].Count()),
            (new("export.openCount", "Open"), van => orders[(van.Id, OrderState.Planned)].Count()),
            (new("export.plannedDeparture", "Planned departure"), van => Time(PlannedTripOf(van)?.Leaves)),
            (new("export.left", "Left"), van => Time(van.Left)),
            (new("export.plannedReturn", "Planned return"), van => Time(PlannedTripOf(van)?.Returns)),
            (new("export.back", "Back"), van => Time(van.IsBack ? van.LastPlaced : null)),
            (new("export.plannedKm", "Planned distance (km)"), van => PlannedTripOf(van)?.Metres / 1000m),
            (new("export.km", "Distance (km)"), van => day.ForecastOf(van.Id).Metres / 1000m),
            (new("export.hours", "Hours"), van => Math.Round(day.ForecastOf(van.Id).Seconds / 3600m, 2)),
            (new("export.cost", "Cost"), van => day.ForecastOf(van.Id).Cost),
            (new("export.weight", "Weight (kg)"), van => Moved(van).Weight),
            (new("export.volume", "Volume (m³)"), van => Moved(van).Volume),
            (new("export.pieces", "Pieces"), van => Moved(van).Pieces),
        ];
    }

    private static long? ClosingOf(OrderStop stop) =>
        stop.Windows.Max(window => (long?)window.End) is < DayClock.End and var closing ? closing : null;

    private static Fact? PickupDone(OrderStanding order) => order.Facts.FirstOrDefault(
        fact => fact.Kind == VanReportKind.Done && PickupOf(order) is { } pickup && fact.Report.Stop == pickup);

    /// <summary>Of all its stops and all its tries, one to a line.</summary>
    private static string Proofs(OrderStanding order, Func<int, Proof, string?> part) => string.Join(
        '\n',
        order.Facts.Select(fact => fact.Report.Proof is { } proof ? part(fact.Van, proof) : null)
            .Where(text => !string.IsNullOrEmpty(text)));

    private (string, IReadOnlyList<IReadOnlyList<object?>>) TableOf<T>(
        Message name, IEnumerable<T> rows, (Message Header, Func<T, object?> Value)[] columns)
    {
        object? CellOf(object? value) => value switch
        {
            Message words => language.Say(words),
            decimal or int => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            _ => value,
        };
        object?[] CellsOf(T row) => Array.ConvertAll(columns, column => CellOf(column.Value(row)));
        var header = Array.ConvertAll(columns, column => CellOf(column.Header));
        return (language.Say(name), [header, .. rows.Select(CellsOf)]);
    }

    /// <summary>Before the dispatch, that is the time in the plan as it is now.</summary>
    private int? PlannedTimeOf(OrderStanding order, StopKey? stop) => (stop, order.Van) switch
    {
        ({ } key, _) when day.State.PlannedTimes.TryGetValue(key, out var planned) => planned,
        ({ } key, { } van) => day.ForecastOf(van).Stops.FirstOrDefault(open => open.Key == key)?.Begins,
        _ => null,
    };

    private PlannedTrip? PlannedTripOf(VanStanding van) => day.State.PlannedTrips.GetValueOrDefault(van.Id)
        ?? (day.ForecastOf(van.Id) is { Leaves: { } leaves, Returns: { } returns } trip && !day.Plan.IsDispatched
            ? new(van.Id, leaves, returns, trip.Metres)
            : null);

    private string? Picture(int van, Guid? id) => id is not { } picture ? null
        : arrived.Contains((van, picture)) ? PathOf(van, picture)
        : language.Say(new("export.pictureMissing", "not yet sent by the phone"));

    private DateTime? Time(long? seconds) => seconds is { } known ? day.Clock.WallTimeAt(known) : null;

    private DateTime? Time(Fact? fact) => fact is null ? null : Time(day.Clock.SecondsAt(fact.At));
}
