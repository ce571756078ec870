using Solver.Core.Rounds;
using Solver.Jobs;

namespace Solver.Api.Rounds;

/// <summary>What pages show of a round: all but its travel times. Times are seconds on its own clock.</summary>
/// <param name="Name">The input's name.</param>
/// <param name="Courier">The courier's description.</param>
/// <param name="Estimated">Whether the travel times are estimates.</param>
/// <param name="Shift">When the courier leaves, and by when it must be back.</param>
/// <param name="Start">Where it starts, if that is known.</param>
/// <param name="End">Where it ends, if that is known.</param>
/// <param name="Depot">The address, phone and note of its end.</param>
/// <param name="Stops">The jobs, in the input's order.</param>
/// <param name="Tiles">The street map to draw it on, if the server has one.</param>
/// <param name="HasRouter">Whether the server can give the streets between its stops.</param>
internal sealed record RoundView(
    string Name,
    string? Courier,
    bool Estimated,
    TimeWindow Shift,
    Coordinates? Start,
    Coordinates? End,
    Contact Depot,
    IReadOnlyList<StopView> Stops,
    StreetTiles? Tiles,
    bool HasRouter)
{
    public static RoundView Of(string name, Round round, ServiceOptions options) => new(
        name,
        round.Courier.Description,
        round.IsEstimated,
        round.Courier.Shift,
        round.Courier.Start?.Location,
        round.Courier.End?.Location,
        round.Courier.Contact,
        [.. round.Jobs.Select(StopView.Of)],
        options.Tiles,
        options.Roads.HasRouter);
}

/// <summary>One job of a round.</summary>
/// <param name="Name">Its description, or else its id.</param>
/// <param name="Contact">Its address, phone and note.</param>
/// <param name="Location">Where it is, if that is known.</param>
/// <param name="Service">The seconds spent there.</param>
/// <param name="Windows">Service must begin inside one of these, which ascend; with none, at any time.</param>
internal sealed record StopView(
    string Name, Contact Contact, Coordinates? Location, long Service, IReadOnlyList<TimeWindow> Windows)
{
    public static StopView Of(DeliveryJob job) => new(
        job.Description ?? $"#{job.Id}",
        job.Contact,
        job.Place.Location,
        job.Service,
        [.. job.Windows.OrderBy(window => window.Start)]);
}
