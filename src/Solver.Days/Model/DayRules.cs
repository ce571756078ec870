using System.Diagnostics.CodeAnalysis;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Roads.Geometry;

namespace Solver.Days.Model;

/// <summary>The legal values of a day's parts. Each check throws a <see cref="DayException"/>.</summary>
public static class DayRules
{
    public const int LongestText = 1000;
    public const int MostPriority = 100;

    /// <summary>Of kilograms, cubic metres, pieces or money. The pieces of all orders then still fit 32 bits.</summary>
    public const int MostAmount = 400_000;

    private const int LongestName = 100;
    private const int MostWindows = 20;
    private const int MostSkills = 20;
    private const int MostSlowdowns = 200;

    public static void Check(DayTerms terms)
    {
        CheckName(terms.Name, "name");
        CheckRange(terms.Date.Year, 2000, 2200, "date");
        Demand(
            DayClock.KnowsZone(terms.TimeZone),
            () => new("day.unknownZone", $"'{terms.TimeZone}' is not a time zone; write one such as Europe/Berlin"));
        CheckKnown(terms.Goal, "goal");
        CheckRange(terms.Speed, DayTerms.LeastSpeed, DayTerms.MostSpeed, "speed");
        CheckList(terms.Traffic, MostSlowdowns, "traffic");
        var earliest = 0;
        foreach (var (from, factor) in terms.Traffic)
        {
            CheckRange(from, earliest, DayClock.End, "traffic.from");
            CheckRange(factor, Slowdown.LeastFactor, Slowdown.MostFactor, "traffic.factor");
            earliest = from + 1;
        }
    }

    public static void Check(Order order)
    {
        CheckName(order.Number, "number");
        CheckFor(new Message("day.order", $"order {order.Number}"), () =>
        {
            Demand(order.Stops().Any(), () => new("day.noStop", "it needs a drop-off, a pickup, or both"));
            Check(order.Pickup, "pickup");
            Check(order.DropOff, "dropOff");
            CheckAmounts(order.Load.Weight, order.Load.Volume, order.Load.Pieces, "load");
            CheckSkills(order.Skills);
            CheckRange(order.Priority, 0, MostPriority, "priority");
        });
    }

    public static void Check(Van van)
    {
        CheckName(van.Name, "name");
        CheckFor(Message.Verbatim(van.Name), () =>
        {
            CheckRange(van.Id, 0, 1_000_000, "id");
            Check(van.Start, "start");
            Check(van.End, "end");
            CheckWindow(van.Shift, "shift");
            CheckAmounts(van.Capacity.Weight, van.Capacity.Volume, van.Capacity.Pieces, "capacity");
            CheckSkills(van.Skills);
            CheckRange((double)van.Prices.Fixed, 0, MostAmount, "prices.fixed");
            CheckRange((double)van.Prices.PerHour, 0, MostAmount, "prices.perHour");
            CheckRange((double)van.Prices.PerKm, 0, MostAmount, "prices.perKm");
            CheckRange(van.MostStops ?? 1, 1, RoutingLimits.MostTasks, "mostStops");
            CheckText(van.Phone, "phone");
            if (van.Break is var (seconds, window))
            {
                CheckRange(seconds, 1, TimeSpan.SecondsPerDay, "break.seconds");
                CheckWindow(window, "break.window");
                Demand(
                    window.End >= van.Shift.Start && Math.Max(window.Start, van.Shift.Start) + seconds <= van.Shift.End,
                    () => new("day.breakOutsideShift", "its break does not fit into its shift"));
            }
        });
    }

    /// <summary>Checks what the parts must keep to together.</summary>
    public static void Check(DayPlan plan)
    {
        List<Order> orders = [.. plan.Orders.Values.Select(entry => entry.Order)];
        var stops = orders.Sum(order => order.Stops().Count());
        Demand(
            stops <= RoutingLimits.MostTasks && plan.Vans.Count <= RoutingLimits.MostVehicles,
            () => new(
                "day.tooLarge",
                $"a day can have at most {RoutingLimits.MostTasks} stops and {RoutingLimits.MostVehicles} vans"));
        var numberTwice = FirstRepeated(orders.Select(order => order.Number));
        Demand(numberTwice is null, () => new("day.numberTwice", $"the day already has an order {numberTwice}"));
        var nameTwice = FirstRepeated(plan.Vans.Values.Select(entry => entry.Van.Name));
        Demand(nameTwice is null, () => NameTwice(nameTwice!));
        var stray = orders.Find(order => order.PinnedTo is { } van && !plan.Vans.ContainsKey(van));
        Demand(
            stray is null,
            () => new("day.strayPin", $"order {stray!.Number} is pinned to a van that the day does not have"));
    }

    public static Message NameTwice(string name) => new("day.nameTwice", $"the day already has a van called {name}");

    public static void Demand([DoesNotReturnIf(false)] bool holds, Func<Message> fault)
    {
        if (!holds)
        {
            throw new DayException(fault());
        }
    }

    /// <summary>JSON can put a null into any list.</summary>
    public static void CheckList<T>(IReadOnlyList<T> items, int most, string field)
    {
        CheckRange(items.Count, 0, most, $"{field}.length");
        Demand(items.All(item => item is not null), () => Empty(field));
    }

    public static void CheckText(string? text, string field, int longest = LongestText) => Demand(
        !(text?.Length > longest),
        () => new Message("text.tooLong", $"is longer than the limit of {longest} characters").At(field));

    public static void CheckRange(double value, double least, double most, string field) => Demand(
        value >= least && value <= most,
        () => new Message("day.outOfRange", $"is {value}, but must be {least} to {most}").At(field));

    /// <summary>JSON can give any number for a name.</summary>
    public static void CheckKnown<T>(T value, string field)
        where T : struct, Enum =>
        Demand(Enum.IsDefined(value), () => new Message("day.unknownValue", "has no such value").At(field));

    private static Message Empty(string field) => new Message("day.empty", "must not be empty").At(field);

    private static void CheckFor(Message owner, Action check)
    {
        try
        {
            check();
        }
        catch (DayException fault)
        {
            throw new DayException(new Message("day.faultOf", $"{owner}: {Message.Of(fault)}"));
        }
    }

    private static string? FirstRepeated(IEnumerable<string> names)
    {
        var seen = new HashSet<string>(Names.Comparer);
        return names.FirstOrDefault(name => !seen.Add(name.Trim()));
    }

    private static void Check(OrderStop? stop, string field)
    {
        if (stop is null)
        {
            return;
        }

        Check(stop.ToSite(), field);
        CheckText(stop.Phone, $"{field}.phone");
        CheckText(stop.Note, $"{field}.note");
        CheckRange(stop.Service, 0, TimeSpan.SecondsPerDay, $"{field}.service");
        CheckList(stop.Windows, MostWindows, $"{field}.windows");
        foreach (var window in stop.Windows)
        {
            CheckWindow(window, $"{field}.windows");
        }
    }

    private static void Check(Site? site, string field)
    {
        if (site is null)
        {
            return;
        }

        CheckName(site.Name, $"{field}.name", LongestText);
        CheckText(site.Address, $"{field}.address");
        Demand(
            Sphere.Holds(site.Location) && site.Location != default,
            () => new Message("day.badLocation", "needs a latitude and a longitude in degrees, other than 0, 0")
                .At($"{field}.location"));
    }

    private static void CheckName(string name, string field, int longest = LongestName)
    {
        Demand(!string.IsNullOrWhiteSpace(name), () => Empty(field));
        Demand(!name.Contains('\0'), () => new Message("day.nul", "must not hold the character U+0000").At(field));
        CheckText(name, field, longest);
    }

    private static void CheckWindow(TimeWindow window, string field)
    {
        CheckRange(window.Start, 0, DayClock.End, $"{field}.start");
        CheckRange(window.End, 0, DayClock.End, $"{field}.end");
        Demand(window.Start <= window.End, () => new Message("day.reversed", "ends before it starts").At(field));
    }

    private static void CheckAmounts(decimal? weight, decimal? volume, int? pieces, string field)
    {
        CheckRange((double)(weight ?? 0), 0, MostAmount, $"{field}.weight");
        CheckRange((double)(volume ?? 0), 0, MostAmount, $"{field}.volume");
        CheckRange(pieces ?? 0, 0, MostAmount, $"{field}.pieces");
    }

    private static void CheckSkills(IReadOnlyList<string> skills)
    {
        CheckList(skills, MostSkills, "skills");
        foreach (var skill in skills)
        {
            CheckName(skill, "skills");
        }
    }
}
