namespace Solver.Core.Cities;

/// <summary>Tells a tour crossing by crossing, as a table.</summary>
internal static class TourExplanation
{
    /// <summary>The heading, and the walk as far as it follows the city's streets.</summary>
    public static IEnumerable<string> Lines(City city, Tour tour)
    {
        var crossings = tour.Crossings;
        var walk = crossings
            .TakeWhile((at, step) => city.Contains(at) && (step == 0 || crossings[step - 1].StreetsTo(at) == 1))
            .ToList();
        var unvisited = city.Customers.Index().ToDictionary(customer => customer.Item, customer => customer.Index + 1);

        string StopAt(Crossing at)
        {
            if (unvisited.Remove(at, out var number))
            {
                return $"customer {number}";
            }

            return at == city.Depot ? "depot" : "";
        }

        yield return Row("step", "crossing", "G/R/t", "arrival", "wait", "departure", "");
        foreach (var (step, visit) in Replay.Visits(city, walk).Index())
        {
            var light = city[visit.At];
            var isFirst = step == 0;
            var isLast = step == walk.Count - 1;
            yield return Row(
                step,
                visit.At,
                $"{light.Green}/{light.Red}/{light.Cross}",
                isFirst ? "-" : visit.Arrival,
                isFirst || isLast ? "-" : visit.Wait,
                isLast ? "-" : visit.Departure,
                StopAt(visit.At));
        }
    }

    private static string Row(
        object step, object at, string light, object arrival, object wait, object departure, string stop) =>
        $"{step,7}  {at,-12}  {light,-14}  {arrival,10}  {wait,4}  {departure,10}  {stop}".TrimEnd();
}
