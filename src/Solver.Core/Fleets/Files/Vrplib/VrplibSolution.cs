using System.Globalization;
using System.Text;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>
/// VRPLIB's solutions: a line such as <c>Route #1: 4 2 7</c> for each route, and then <c>Cost 776.1</c>. Solver's own
/// is a line <c>Unassigned: 3 5</c>, if any customer is left out.
/// </summary>
internal static class VrplibSolution
{
    private const string Route = "Route";
    private const string Unassigned = "Unassigned";
    private const string Cost = "Cost";

    /// <summary>Whether a file's first line is one of this format's.</summary>
    public static bool Begins(string line) => (Has(line, Route) && line.Contains('#')) || Has(line, Unassigned + ":");

    /// <summary>Where vehicles differ, one that stays has an empty route, as PyVRP writes it.</summary>
    public static void Write(Stream stream, FleetSolution solution, VrplibForm form)
    {
        var text = new StringBuilder();
        var number = 0UL;
        foreach (var route in solution.Routes)
        {
            while (form.VehiclesDiffer && number + 1 < route.VehicleId)
            {
                text.Append(CultureInfo.InvariantCulture, $"{Route} #{++number}:\n");
            }

            var customers = route.Steps.Where(step => step.Type.IsTask()).Select(step => step.Id);
            text.Append(CultureInfo.InvariantCulture, $"{Route} #{++number}: {string.Join(' ', customers)}\n");
        }

        if (solution.Unassigned.Count > 0)
        {
            var customers = solution.Unassigned.Select(task => task.Task.Id);
            text.Append(CultureInfo.InvariantCulture, $"{Unassigned}: {string.Join(' ', customers)}\n");
        }

        text.Append(CultureInfo.InvariantCulture, $"{Cost} {form.InUnitOfFile(solution.Cost)}\n");
        stream.Write(Encoding.UTF8.GetBytes(text.ToString()));
    }

    /// <summary>With a fleet, the solution must be legal there, and gets its times.</summary>
    public static FleetSolution Parse(WholeFile file, Fleet? fleet)
    {
        var claimed = ParseOrder(file);
        if (fleet is null)
        {
            return claimed;
        }

        return UntimedRoutes.FindFault(fleet, claimed) is { } fault
            ? throw file.Error(0, fault.Description)
            : (FleetSolution)fleet.Restate(claimed);
    }

    /// <summary>Other lines, such as a solver's time, are passed over. The first route bears the whole cost.</summary>
    private static FleetSolution ParseOrder(WholeFile file)
    {
        List<FleetRoute> routes = [];
        List<UnassignedTask> unassigned = [];
        var cost = 0m;
        foreach (var line in TextLine.AllOf(file))
        {
            var (key, value) = line.SplitAtColon();
            if (Has(key, Route) && key.Contains('#'))
            {
                routes.Add(RouteOf(line, key, value));
            }
            else if (Has(key, Unassigned))
            {
                unassigned.AddRange(CustomersOf(value).Select(id => new UnassignedTask(new(StepType.Job, id))));
            }
            else if (Has(key, Cost))
            {
                cost = CostOf(line);
            }
            else if (!line.BeginsWithLetter)
            {
                throw Unexpected(line);
            }
        }

        routes = [.. routes.Where(route => route.Steps.Count > 2).OrderBy(route => route.VehicleId)];
        var form = new VrplibForm(cost.Scale, VehiclesDiffer: true);
        if (routes is [var first, ..])
        {
            routes[0] = first with { Cost = (long)(cost * form.Scale) };
        }

        return new(routes, unassigned) { Vrplib = form, IsUntimed = true };
    }

    private static FleetRoute RouteOf(TextLine line, string key, TextLine customers)
    {
        if (!int.TryParse(key.AsSpan(key.IndexOf('#') + 1), CultureInfo.InvariantCulture, out var number))
        {
            throw Unexpected(line);
        }

        var steps = CustomersOf(customers).Select(id => new FleetStep(StepType.Job, 0) { Id = id });
        var vehicle = (ulong)line.Whole(number, 1, RoutingLimits.MostPlaces);
        return new(vehicle, [new(StepType.Start, 0), .. steps, new(StepType.End, 0)]);
    }

    private static IEnumerable<ulong> CustomersOf(TextLine list) =>
        list.Numbers().Select(number => (ulong)list.Whole(number, 0, RoutingLimits.MostPlaces));

    /// <summary>It has at most 18 digits, so that they fit in 64 bits wherever the point stands.</summary>
    private static decimal CostOf(TextLine line)
    {
        var text = line.Text[Cost.Length..].TrimStart().TrimStart(':').Trim();
        return text.Count(char.IsAsciiDigit) <= VrplibForm.MostDecimals
            && decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var cost)
                ? cost
                : throw Unexpected(line);
    }

    private static bool Has(string line, string word) => line.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    private static BadFileException Unexpected(TextLine line) => line.Error(
        new Message(
            "vrplib.badSolutionLine",
            $"expected a line like 'Route #1: 4 2' or 'Cost 77.6', but found '{line.Show()}'"));
}
