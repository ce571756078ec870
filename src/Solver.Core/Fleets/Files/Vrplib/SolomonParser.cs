using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>
/// The format of Solomon's instances, and of Gehring and Homberger's: a name, the number and capacity of the vehicles
/// below VEHICLE, and a row for each node below CUSTOMER. The first node is the depot.
/// </summary>
internal static class SolomonParser
{
    /// <summary>A node's number, x, y, demand, ready time, due date and service time.</summary>
    private const int NumbersInRow = 7;

    /// <summary>Whether a line is the heading that follows the name.</summary>
    public static bool IsHeading(string line) => line.Trim().Equals("VEHICLE", StringComparison.OrdinalIgnoreCase);

    public static Instance Parse(WholeFile text)
    {
        static bool IsWords(TextLine line) => line.BeginsWithLetter;

        var lines = TextLine.AllOf(text).SkipWhile(line => !IsHeading(line.Text)).SkipWhile(IsWords).ToList();
        var rows = lines.Skip(1).SkipWhile(IsWords).ToList();
        if (rows.Count is 0 or > RoutingLimits.MostTasks + 1)
        {
            throw text.Error(
                new Message(
                    "vrplib.wrongNodeCount",
                    $"there are {rows.Count} rows below CUSTOMER, "
                    + $"but there must be a depot and up to {RoutingLimits.MostTasks} customers"));
        }

        var ofVehicles = lines[0].Numbers(2);
        var count = (int)lines[0].Whole(ofVehicles[0], 1, RoutingLimits.MostVehicles);
        var vehicle = new InstanceVehicle(Depot: 0, VrplibParser.AmountsOf(lines[0], ofVehicles[1]));
        var numbers = rows.ConvertAll(row => row.Numbers(NumbersInRow));
        return new(
            [.. rows.Select((row, index) => NodeOf(row, numbers[index], index))],
            [.. Enumerable.Repeat(vehicle, count)],
            Distances.Euclidean([.. numbers.Select(row => (row[1], row[2]))]));
    }

    private static Node NodeOf(TextLine line, double[] numbers, int index) => numbers[0] == index
        ? new()
        {
            IsDepot = index == 0,
            Demand = VrplibParser.AmountsOf(line, numbers[3]),
            Window = VrplibParser.WindowOf(line, numbers[4], numbers[5]),
            Service = line.NotNegative(numbers[6]),
        }
        : throw line.Error(new Message("vrplib.wrongRowNumber", $"this row must have the number {index}"));
}
