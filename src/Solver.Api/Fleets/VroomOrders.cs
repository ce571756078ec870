using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Api.Solving;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing.Json;
using Solver.Roads;

namespace Solver.Api.Fleets;

/// <summary>Reads what a client of VROOM asks for, and chooses for it how long to search.</summary>
internal static class VroomOrders
{
    /// <summary>A search finds the best solution to so few tasks at once, though it cannot prove it.</summary>
    private const int MostTasksOfTinyProblem = 30;

    private static readonly TimeSpan LeastPatience = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan PatiencePerPairOfTasks = TimeSpan.FromMilliseconds(1);

    // By default openrouteservice's JavaScript client hangs up after 5 s, and its Python client after 60 s.
    private static readonly TimeSpan LeastDefaultTime = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan DefaultTimePerTask = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LongestDefaultTime = TimeSpan.FromSeconds(30);

    /// <exception cref="BadFileException">The fleet or an option is illegal.</exception>
    /// <exception cref="BadHttpRequestException">The fleet is too large, or its time too long.</exception>
    public static SolveOrder Read(VroomInput body, Limits limits, RoadServices? roads, CancellationToken cancellation)
    {
        var (fleet, timeLimit, wantsGeometry) = ReadRequest(body, cancellation);
        if (timeLimit > limits.LongestTime)
        {
            throw Refusals.BadRequest(Message.Of(limits.TooLong()).At("options.l"));
        }

        var tasks = fleet.Size.Customers;
        return new(fleet, timeLimit ?? DefaultTimeFor(tasks))
        {
            Patience = PatienceFor(tasks),

            // Some clients always ask for it, and would get no answer at all from a server without a router.
            Geometry = wantsGeometry && roads is { Settings.HasRouter: true } ? new(roads, body) : null,
        };
    }

    private static FleetRequest ReadRequest(VroomInput body, CancellationToken cancellation)
    {
        try
        {
            return FleetReader.RequestOf(body, cancellation);
        }
        catch (BadFileException bad) when (TellsOfTooMany(bad.ReasonMessage))
        {
            throw Refusals.TooLarge(bad.ReasonMessage);
        }
    }

    /// <summary>
    /// Whether a reason says that there are too many vehicles or tasks. Its arguments are the JSON path and the cause,
    /// whose own begin with the count. A wrong count that is not 0 is too high.
    /// </summary>
    private static bool TellsOfTooMany(Message reason) => reason.Arguments is
    [
        "vehicles" or "jobs" or "shipments",
        Message { Code: "fleet.wrongCount" or "fleet.wrongTaskCount", Arguments: [> 0d, ..] },
    ];

    private static TimeSpan DefaultTimeFor(int tasks) =>
        new[] { LeastDefaultTime + (tasks * DefaultTimePerTask), LongestDefaultTime }.Min();

    /// <summary>A larger problem has none, since it still gains from all of its few seconds.</summary>
    private static TimeSpan? PatienceFor(int tasks) =>
        tasks <= MostTasksOfTinyProblem ? new[] { tasks * tasks * PatiencePerPairOfTasks, LeastPatience }.Max() : null;
}
