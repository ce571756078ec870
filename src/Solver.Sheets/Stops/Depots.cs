using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Finds the rows of a sheet at which rounds start.</summary>
internal static partial class Depots
{
    /// <summary>At least one. After a fault it is the first stop, so that the other faults can be found.</summary>
    public static List<StopRow> Find(IReadOnlyList<StopRow> stops, ImportSettings settings, Remarks remarks)
    {
        if (settings.Depot is { } name)
        {
            return Named(stops, name, remarks);
        }

        var key = settings.Choices?.Depot;
        if (key is not null && StopKeys.Find(stops, key) is { } chosen)
        {
            return [chosen];
        }

        var marked = Marked(stops, remarks);
        if (key is not null && marked.Count == 0)
        {
            remarks.Fault(
                null,
                new Message("depot.choiceGone", "the depot that you chose is no longer in the sheet; choose one"),
                Question.Depot);
        }
        else if (key is not null)
        {
            remarks.Notice(
                marked[0].Row,
                new Message(
                    "depot.choiceReplaced",
                    $"the depot that you chose is not in the sheet, so it is '{marked[0].Name}'"));
        }
        else if (marked.Count == 0)
        {
            TellOfFirst(stops, remarks);
        }

        return marked.Count > 0 ? marked : [stops[0]];
    }

    /// <summary>Only those that the user or the sheet calls depots, of which there may be none.</summary>
    public static List<StopRow> FindStated(IReadOnlyList<StopRow> stops, ImportSettings settings, Remarks remarks) =>
        settings.Depot is { } name ? Named(stops, name, remarks)
        : settings.Choices?.Depot is { } key && StopKeys.Find(stops, key) is { } chosen ? [chosen]
        : Marked(stops, remarks);

    private static List<StopRow> Named(IReadOnlyList<StopRow> stops, string name, Remarks remarks)
    {
        List<StopRow> named =
            [.. stops.Where(stop => Spelling.Plain(stop.Name) == Spelling.Plain(name) || $"{stop.Row}" == name)];
        if (named.Count == 0)
        {
            remarks.Fault(null, new Message("depot.unknown", $"no stop is named '{name}', so it cannot be the depot"));
        }

        return named.Count > 0 ? named : [stops[0]];
    }

    /// <summary>Those that the sheet calls depots. A warehouse may as well be a customer.</summary>
    private static List<StopRow> Marked(IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        List<StopRow> Called(Regex word) =>
            [.. stops.Where(stop => word.IsMatch(Spelling.Key(stop.Name)) || word.IsMatch(Spelling.Key(stop.Type)))];
        var depots = Called(Depot());
        var warehouses = Called(Warehouse()).Except(depots).ToList();
        if (depots.Count > 0)
        {
            foreach (var stop in warehouses)
            {
                remarks.Notice(
                    stop.Row,
                    new Message(
                        "depot.warehouseIsCustomer",
                        $"'{stop.Name}' is a customer, since row {depots[0].Row} is the depot"));
            }

            return depots;
        }

        // Beside "Clinic" and "Shop", "Warehouse" is a customer's trade.
        var areTrades = stops.Except(warehouses).Any(stop => !Role().IsMatch(Spelling.Key(stop.Type)));
        foreach (var stop in warehouses.Where(stop => !Warehouse().IsMatch(Spelling.Key(stop.Name))))
        {
            if (areTrades && stop.Index > 0)
            {
                remarks.Fault(
                    stop.Row,
                    new Message("depot.inDoubt", $"'{stop.Name}' could be the depot or a customer; choose the depot"),
                    Question.Depot);
            }
            else
            {
                remarks.Notice(
                    stop.Row,
                    new Message("depot.byType", $"'{stop.Name}' is taken as a depot, since its type is '{stop.Type}'"));
            }
        }

        return warehouses;
    }

    private static void TellOfFirst(IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        var first = stops[0];
        if (stops.FirstOrDefault(stop => InName().IsMatch(Spelling.Plain(stop.Name))) is { Index: > 0 } other)
        {
            remarks.Warn(
                first.Row,
                new Message(
                    "depot.firstDespiteOther",
                    $"the first stop, '{first.Name}', is taken as the depot, and '{other.Name}' as a customer"),
                Question.Depot);
        }
        else
        {
            remarks.Notice(
                first.Row, new Message("depot.first", $"the first stop, '{first.Name}', is taken as the depot"));
        }
    }

    [GeneratedRegex("^(depot|配送站|起点)$")]
    private static partial Regex Depot();

    [GeneratedRegex("^(warehouse|仓库|配送中心)$")]
    private static partial Regex Warehouse();

    /// <summary>The type of a stop that only says that it is no depot.</summary>
    [GeneratedRegex("^(|customer|client|stop|delivery|drop|dropoff|job|客户|站点|配送点|配送|送货)$")]
    private static partial Regex Role();

    [GeneratedRegex(@"\b(depot|warehouse)\b|仓库|配送站|配送中心")]
    private static partial Regex InName();
}
