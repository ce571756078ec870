using Solver.Core.Rounds;
using Solver.Days.Editing;
using Solver.Days.Model;

namespace Solver.Days.Examples;

/// <summary>Makes up a wholesaler's orders and vans. No name, address or phone number in it is a real one.</summary>
/// <param name="seed">The same seed gives the same day.</param>
/// <param name="inChinese">Whether the names and notes are Chinese.</param>
public sealed class ExampleTown(int seed, bool inChinese = false)
{
    private const int Minute = 60;
    private const int Hour = 3600;
    private const double KmPerDegree = 111;

    private static readonly Coordinates Middle = new(10, 50);

    private static readonly TimeWindow[] Slots =
        [new(8 * Hour, 11 * Hour), new(9 * Hour, 12 * Hour), new(11 * Hour, 14 * Hour), new(13 * Hour, 16 * Hour)];

    private readonly Random _random = new(seed);
    private readonly ExampleWords _words = ExampleWords.Of(inChinese);

    /// <summary>
    /// A day with about that many orders. Among them are chilled ones, collections and shipments, and two that no van
    /// can take. Every seventh van has a late shift.
    /// </summary>
    public NewDay MakeDay(int orders, int vans, DateOnly date, string timeZone)
    {
        var terms = new DayTerms(_words.DayName, date, timeZone)
        {
            Goal = Goal.LeastCost,
            Traffic = [new(0, 1), new(7 * Hour, 1.4), new(9 * Hour, 1), new(16 * Hour, 1.3)],
        };
        var villages = Enumerable.Range(0, 9).Select(village => Around(Middle, km: 7, village * Math.Tau / 9)).ToList();
        var usual = Enumerable.Range(1, orders - 2).Select(number => OrderOf(number, villages)).ToList();
        var tooHeavy = OrderOf(orders - 1, villages) with { Load = new(1400, 2, 1) };
        var needsCrane = OrderOf(orders, villages) with { Skills = [_words.Crane] };
        return new(terms, [.. Enumerable.Range(1, vans).Select(VanOf)], [.. usual, tooHeavy, needsCrane]);
    }

    private static Coordinates Around(Coordinates centre, double km, double angle) => new(
        Math.Round(centre.Longitude + (km * Math.Cos(angle) / KmPerDegree / Math.Cos(double.DegreesToRadians(50))), 5),
        Math.Round(centre.Latitude + (km * Math.Sin(angle) / KmPerDegree), 5));

    private Van VanOf(int number)
    {
        var isLate = number % 7 == 0;
        var depot = new Site(_words.Depot, Middle) { Address = _words.Address(1, _words.Streets[0]) };
        return new(_words.Van(number), depot, isLate ? new(12 * Hour, 19 * Hour) : new(8 * Hour, 16 * Hour))
        {
            Id = number,
            Capacity = new(Weight: number % 3 == 0 ? 900 : 700, Volume: 8),
            Break = isLate ? null : new(30 * Minute, new(11 * Hour + (30 * Minute), 13 * Hour)),
            Skills = number % 3 == 1 ? [_words.Chilled] : [],
            Prices = new(Fixed: 20, PerHour: 24, PerKm: 0.35m),
            Phone = $"555 01{number % 100:00}",
        };
    }

    private Order OrderOf(int number, List<Coordinates> villages)
    {
        var pieces = 1 + _random.Next(5);
        var isCollection = number % 23 == 0;
        var isShipment = number % 29 == 0;
        return new($"A-{1000 + number}")
        {
            Pickup = isCollection || isShipment ? StopOf(villages) with { Windows = [] } : null,
            DropOff = isCollection ? null : StopOf(villages),
            Load = new(pieces * (6 + _random.Next(10)), pieces * 0.08m, pieces),
            Skills = number % 11 == 0 ? [_words.Chilled] : [],
            Priority = number % 17 == 0 ? 50 : 0,
        };
    }

    private OrderStop StopOf(List<Coordinates> villages)
    {
        T AnyOf<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];
        var isInTown = _random.Next(3) == 0;
        var km = (isInTown ? 4 : 1.8) * Math.Sqrt(_random.NextDouble());
        var location = Around(isInTown ? Middle : AnyOf(villages), km, _random.NextDouble() * Math.Tau);
        return new(_words.Shop(AnyOf(_words.Brands), AnyOf(_words.Trades)), location)
        {
            Address = _words.Address(1 + _random.Next(90), AnyOf(_words.Streets)),
            Phone = $"555 01{_random.Next(100):00}",
            Note = _random.Next(6) == 0 ? AnyOf(_words.Notes) : null,
            Service = (5 + _random.Next(6)) * Minute,
            Windows = _random.Next(5) < 2 ? [AnyOf(Slots)] : [],
        };
    }
}
