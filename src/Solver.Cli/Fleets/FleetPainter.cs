using System.Xml.Linq;
using Solver.Cli.Pictures;
using Solver.Cli.Shell;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Roads;

namespace Solver.Cli.Fleets;

/// <summary>Draws a fleet's routes on a map if its places have coordinates, and as a timeline.</summary>
internal sealed class FleetPainter : IPainter
{
    public (XElement Picture, string Subject)? Draw(
        Problem problem, SourceFile input, SourceFile output, RoadServices? roads, CancellationToken stop)
    {
        if ((problem as Fleet ?? ReadAsFleet(input, stop)) is not { } fleet)
        {
            return null;
        }

        var solution = (FleetSolution)fleet.Restate(output.ReadSolution(fleet, stop));
        var subject = $"{Plural.Of(solution.Routes.Count, "route")}, {Words.Score(solution, fleet.Kind)}";

        IReadOnlyList<Coordinates> LineOf(FleetRoute route, IReadOnlyList<Coordinates> stops)
        {
            var profile = fleet.Vehicles.First(vehicle => vehicle.Id == route.VehicleId).Profile;

            // The command has a thread to itself, which may block.
            return roads?.FindLineAsync(profile, stops, stop).GetAwaiter().GetResult() ?? stops;
        }

        var map = RouteMap.Of(solution, LineOf);
        var timeline = new RouteTimeline(solution, top: Svg.Header + (map?.Height ?? 0));
        var key = map is null
            ? "There is no map, since not every place has a location."
            : "Squares are starts and ends, and crosses are unassigned.";
        var picture = Svg.Page(
            input.Name,
            timeline.Bottom + Svg.Margin,
            Svg.Heading($"{subject} · {input.Name}", $"{key} In the timeline, bars are tasks and white bars breaks."),
            map?.Draw(showsStreets: roads is not null) ?? [],
            timeline.Draw());
        return (picture, map is null ? $"{subject}; only a timeline, since not every place has a location" : subject);
    }

    /// <summary>Any of VROOM's files is a fleet, even if a narrower kind solves it.</summary>
    private static Fleet? ReadAsFleet(SourceFile input, CancellationToken stop)
    {
        if (!FileNames.IsJson(input.Name))
        {
            return null;
        }

        using var stream = input.Open();
        return FleetReader.Read(stream, input.Path, cancellation: stop);
    }
}
