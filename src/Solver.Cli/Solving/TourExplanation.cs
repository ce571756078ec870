using System.Text;
using Solver.Cli.Shell;
using Solver.Core.Cities;

namespace Solver.Cli.Solving;

/// <summary>Prints a tour crossing by crossing.</summary>
internal static class TourExplanation
{
    /// <summary>The console is flushed on every write, and a tour may have a million steps.</summary>
    private const int LettersPerWrite = 32 * 1024;

    /// <summary>Prints the walk as far as it follows the city's streets.</summary>
    public static void Print(City city, Tour tour, Terminal terminal)
    {
        var crossings = tour.Crossings;
        var walk = crossings
            .TakeWhile((at, step) => city.Contains(at) && (step == 0 || crossings[step - 1].StreetsTo(at) == 1))
            .ToList();
        var customers = city.Customers.Index().ToDictionary(customer => customer.Item, customer => customer.Index + 1);
        var text = new StringBuilder(Row("step", "crossing", "G/R/t", "arrival", "wait", "departure", ""));
        foreach (var (step, visit) in Replay.Visits(city, walk).Index())
        {
            var light = city[visit.At];
            var stop = customers.Remove(visit.At, out var number) ? $"customer {number}"
                : visit.At == city.Depot ? "depot"
                : "";
            var isLast = step == walk.Count - 1;
            text.Append(Row(
                step,
                visit.At,
                $"{light.Green}/{light.Red}/{light.Cross}",
                step == 0 ? "-" : visit.Arrival,
                step == 0 || isLast ? "-" : visit.Wait,
                isLast ? "-" : visit.Departure,
                stop));
            if (text.Length >= LettersPerWrite)
            {
                terminal.Output.Write(text.ToString());
                text.Clear();
            }
        }

        terminal.Output.Write(text.ToString());
    }

    private static string Row(
        object step, object at, string light, object arrival, object wait, object departure, string stop) =>
        $"{step,7}  {at,-12}  {light,-14}  {arrival,10}  {wait,4}  {departure,10}  {stop}".TrimEnd()
        + Environment.NewLine;
}
