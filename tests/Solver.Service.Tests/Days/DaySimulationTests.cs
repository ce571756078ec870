using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Views;

namespace Solver.Service.Tests.Days;

/// <summary>Plays whole days through the API, with delays, failures, edits, lost signals and restarts.</summary>
public sealed class DaySimulationTests(Servers servers)
{
    /// <summary>The dispatcher edits for at least so many steps, and the vans then finish.</summary>
    private const int BusySteps = 45;

    /// <summary>Plans decide which edits are refused, so the dispatcher goes on until so many kinds are made.</summary>
    private const int FewestKindsOfEdit = 5;
    private const int MostSteps = 200;

    /// <summary>By a van's id: the numbers of all orders that the board has ever shown on it.</summary>
    private readonly Dictionary<int, HashSet<string>> _everOn = [];

    /// <summary>SOLVER_DAY_SEEDS plays so many further days. A seed fixes the town, but not the plans.</summary>
    public static TheoryData<int, bool> Days
    {
        get
        {
            var more =
                int.Parse(Environment.GetEnvironmentVariable("SOLVER_DAY_SEEDS") ?? "0", CultureInfo.InvariantCulture);
            return [.. Enumerable.Range(1, 4 + more).Select(seed => (seed, seed % 2 == 0))];
        }
    }

    /// <summary>The order with its number in all its texts, so that any of them shows whose it is.</summary>
    internal static Order Marked(Order order)
    {
        OrderStop? Mark(OrderStop? stop) => stop is null
            ? null
            : stop with
            {
                Name = $"Shop {order.Number}",
                Address = $"Road {order.Number}",
                Phone = $"Phone {order.Number}",
            };
        return order with { Pickup = Mark(order.Pickup), DropOff = Mark(order.DropOff) };
    }

    [Theory]
    [MemberData(nameof(Days))]
    public async Task Every_order_ends_in_one_state_on_at_most_one_van_and_the_export_agrees_with_the_log(
        int seed, bool onPostgres)
    {
        var random = new Random(seed);
        await using var depot = await new Depot(onPostgres ? await servers.NewDatabaseAsync() : null).StartAsync();
        var town = Depot.Town(orders: 90, vans: 4, seed);
        await depot.MakeAsync(town with { Orders = [.. town.Orders.Select(Marked)] });
        await depot.OptimiseAsync();
        var board = Checked(await depot.EditAsync(new DispatchVans()));
        var phones = (await depot.TokensAsync("vans"))
            .ToDictionary(link => link.Key, link => new SimulatedPhone(depot, link.Value, random));
        var dispatcher = new SimulatedDispatcher(depot, random);
        depot.Clock.Advance(TimeSpan.FromHours(2));

        bool IsEditing(int step) => step < BusySteps || dispatcher.Made.Count < FewestKindsOfEdit;
        bool IsDriving() => !phones.Values.All(phone => phone.IsDone) || board.Vans.Any(van => van.Open.Count > 0);
        for (var step = 0; IsEditing(step) || IsDriving(); step++)
        {
            Assert.True(step < MostSteps, IsEditing(step) ? "Most edits are refused." : "The vans never finish.");
            depot.Clock.Advance(TimeSpan.FromMinutes(random.Next(4, 12)));
            foreach (var (van, phone) in phones)
            {
                phone.HasSignal = step >= BusySteps || random.Next(10) < (phone.HasSignal ? 8 : 3);
                phone.Drive();
                if (phone.HasSignal && !(phone.IsDone && step % 3 > 0))
                {
                    var view = await phone.ExchangeAsync();
                    board = Checked(await depot.BoardAsync());
                    CheckScope(van, view);
                }
            }

            if (IsEditing(step))
            {
                await dispatcher.ActAsync(board);
                board = Checked(await depot.BoardAsync());
            }

            if (step is 12 or 30)
            {
                await depot.StartAsync();
                Assert.Equal(JsonSerializer.Serialize(board), JsonSerializer.Serialize(await depot.BoardAsync()));
            }
        }

        var log = await depot.Api.GetAsync<List<LogEntry>>($"{depot.Day}/log");
        var logged = log.Where(entry => entry.Report?.Stop is not null).Select(entry => entry.Report!.Id);
        Assert.Equal(phones.Values.SelectMany(phone => phone.Stored).Order(), logged.Order());
        await CheckExportAsync(depot, board, log);
        await CheckCustomersAsync(depot, board);
    }

    /// <summary>What the log's reports alone say of an order: its last stop done, or else its last failure.</summary>
    private static LogEntry? OutcomeIn(List<LogEntry> log, Order order)
    {
        var own = log.FindAll(entry => !entry.IsTakenBack && entry.Report?.Stop?.Order == order.Id);
        var done =
            own.FindAll(entry => entry.Report!.Kind == VanReportKind.Done && entry.Report.Stop == order.LastStop());
        Assert.InRange(done.Count, 0, 1);
        return done.SingleOrDefault() ?? own.FindLast(entry => entry.Report!.Kind == VanReportKind.Failed);
    }

    /// <summary>Whether a dispatcher's edit of some kind stands, and came after some event.</summary>
    private static bool Stands(List<LogEntry> log, string code, Order order, int after = 0)
    {
        var edits = new Stack<LogEntry>();
        foreach (var entry in log.Where(entry => entry.Summary is not null))
        {
            if (entry.Summary!.Code != "day.undid")
            {
                edits.Push(entry);
            }
            else if (edits.Pop().Summary is { Code: "day.orderAdded", Arguments: [string added] }
                && added == order.Number)
            {
                return code == "day.orderCancelled";
            }
        }

        return edits.Any(
            edit => edit.Number > after && edit.Summary!.Code == code && edit.Summary.Arguments.Contains(order.Number));
    }

    private static async Task CheckExportAsync(Depot depot, Board board, List<LogEntry> log)
    {
        using var workbook = new XLWorkbook(
            new MemoryStream(await depot.Api.Http.GetByteArrayAsync($"{depot.Day}/export.xlsx", Cancellation)));
        var orders = workbook.Worksheet("Orders").RangeUsed()!.AsTable().DataRange.Rows().ToList();
        var vans = workbook.Worksheet("Vans").RangeUsed()!.AsTable().DataRange.Rows().ToList();
        Assert.Equal(
            board.Orders.Select(each => each.Order.Number), orders.Select(row => row.Field("Order").GetString()));
        foreach (var (row, order) in orders.Zip(board.Orders.Select(each => each.Order)))
        {
            var outcome = OutcomeIn(log, order);
            var expected = outcome?.Report!.Kind == VanReportKind.Done
                ? order.DropOff is null ? "collected"
                : "delivered"
                : Stands(log, "day.orderCancelled", order) ? "cancelled"
                : outcome is not null && !Stands(log, "day.retried", order, outcome.Number) ? "failed"
                : "unplanned";
            Assert.Equal((order.Number, expected), (order.Number, row.Field("Outcome").GetString()));
            if (expected is "delivered" or "collected" or "failed")
            {
                Assert.Equal($"Van {outcome!.Van}", row.Field("Van").GetString());
                Assert.Equal(
                    outcome.Report!.At!.Value.UtcDateTime, row.Field("Actual").GetDateTime(), TimeSpan.FromSeconds(1));
                Assert.Equal(XLDataType.DateTime, row.Field("Planned").DataType);
                Assert.EndsWith(outcome.Report.Proof?.Name ?? "", row.Field("Signed by").GetString());
                Assert.Equal(expected == "failed", row.Field("Reason").GetString() != "");
            }
        }

        foreach (var van in vans)
        {
            var own = orders.FindAll(row => row.Field("Van").GetString() == van.Field("Van").GetString());
            var failed = own.Count(row => row.Field("Outcome").GetString() == "failed");
            Assert.Equal((own.Count - failed, failed, 0), (van.Field("Done").GetValue<int>(), van.Field("Failed")
                .GetValue<int>(), van.Field("Open").GetValue<int>()));
        }
    }

    private static async Task CheckCustomersAsync(Depot depot, Board board)
    {
        var tokens = await depot.TokensAsync("orders");
        foreach (var order in board.Orders.Select(each => each.Order))
        {
            var page = await depot.Stranger.Http.GetStringAsync($"/api/tracking/{tokens[order.Id]}", Cancellation);
            Assert.Equal([order.Number], NumbersIn(page));
            Assert.DoesNotMatch("Van|Kim|latitude", page);
        }
    }

    private static IEnumerable<string> NumbersIn(string json) =>
        Regex.Matches(json, @"\b[AU]-\d+").Select(match => match.Value);

    /// <summary>Goods that wait at another's door give away its address, which the driver needs, but no more.</summary>
    private void CheckScope(int van, VanView view)
    {
        static bool IsHandover(Site? site) => site?.Name.StartsWith("Van", StringComparison.Ordinal) == true;
        var withoutHandovers = view with
        {
            Open = [.. view.Open.Where(stop => !IsHandover(stop.Site))],
            Made = [.. view.Made.Where(stop => !IsHandover(stop.Site))],
        };
        Assert.Subset(_everOn[van], NumbersIn(JsonSerializer.Serialize(withoutHandovers)).ToHashSet());
    }

    private Board Checked(Board board)
    {
        var routes = board.Vans.SelectMany(van => van.Open, (van, stop) => (Van: van, stop.Key))
            .ToLookup(each => each.Key.Order);
        foreach (var van in board.Vans)
        {
            _everOn.TryAdd(van.Van.Id, []);
            Assert.True(van.State != VanState.OutOfService || van.Open is []);
        }

        foreach (var (order, state, vanId, carrier, waitsAt, _, _, _) in board.Orders)
        {
            var stops = routes[order.Id].ToList();
            Assert.Equal(
                state == OrderState.Planned ? [vanId!.Value] : [], stops.Select(stop => stop.Van.Van.Id).Distinct());
            if (stops is not [var (van, _), ..])
            {
                continue;
            }

            _everOn[van.Van.Id].Add(order.Number);
            var kinds = stops.ConvertAll(stop => stop.Key.Kind);
            var getsGoods = kinds switch
            {
                [StopKind.DropOff] => carrier == van.Van.Id
                    || (van.ToLoad.Contains(order.Id) && (carrier, waitsAt, order.Pickup) == default),
                [StopKind.Pickup] => carrier is null && order.DropOff is null,
                [StopKind.Pickup or StopKind.Fetch, StopKind.DropOff] => carrier is null,
                _ => false,
            };
            Assert.True(
                getsGoods,
                $"{van.Van.Name} has {string.Join(", ", kinds)} for {order.Number}, which {carrier} carries.");
        }

        return board;
    }
}
