using System.Runtime.CompilerServices;
using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Rounds;

/// <summary>A round's periods, cut down to the places that it uses. Always legal, and never changes.</summary>
internal sealed class TravelTimes
{
    /// <summary>Keeps the arrays.</summary>
    /// <param name="places">See <see cref="Places"/>.</param>
    /// <param name="starts">See <see cref="Starts"/>.</param>
    /// <param name="seconds">See <see cref="Seconds"/>.</param>
    /// <param name="pathOf">What errors call a period.</param>
    /// <exception cref="BrokenRuleException">They break a rule.</exception>
    public TravelTimes(int[] places, long[] starts, int[] seconds, Func<int, string> pathOf)
    {
        Places = places;
        Starts = starts;
        Seconds = seconds;
        for (var period = 0; period < starts.Length; period++)
        {
            ValueRules.CheckStart(starts, period, $"{pathOf(period)}.from");
            CheckLegs(period, pathOf);
        }
    }

    /// <summary>
    /// The indexes of the places, ascending. One more slot follows theirs: an open end, no time from or to any place.
    /// </summary>
    public int[] Places { get; }

    /// <summary>When each period begins.</summary>
    public long[] Starts { get; }

    /// <summary>By period, slot left and slot reached.</summary>
    public int[] Seconds { get; }

    public int Slots => Places.Length + 1;

    public int this[int period, int from, int to] => Seconds[(((period * Slots) + from) * Slots) + to];

    public static string PeriodPath(int period) => $"periods[{period}]";

    /// <summary>The indexes of the places that a round names, ascending.</summary>
    public static int[] PlacesOf(Courier courier, IReadOnlyList<DeliveryJob> jobs) =>
        [.. RoundRules.PlacesOf(courier, jobs).Select(named => named.Place.Index).Distinct().Order()];

    /// <summary>
    /// Copies what a round needs from each period in turn, so that only one of them need exist at a time.
    /// </summary>
    /// <exception cref="BrokenRuleException">They break a rule, or lack a place.</exception>
    public static TravelTimes Gather(
        Courier courier, IReadOnlyList<DeliveryJob> jobs, int count, Func<int, TrafficPeriod> periodAt,
        Func<int, string> pathOf)
    {
        if (count is < 1 or > RoundLimits.MostPeriods)
        {
            var path = pathOf(0);
            throw new BrokenRuleException(
                path[..path.LastIndexOf('[')],
                new Message("round.wrongCount", $"there are {count}, but a round has 1 to {RoundLimits.MostPeriods}"));
        }

        var places = PlacesOf(courier, jobs);
        var starts = new long[count];
        var side = 0;
        var cells = (places.Length + 1) * (places.Length + 1);
        var seconds = new int[count * cells];
        for (var period = 0; period < count; period++)
        {
            (starts[period], var durations) = periodAt(period);
            var rows = durations.GetLength(0);
            var columns = durations.GetLength(1);
            side = period == 0 ? rows : side;
            if (rows != side || columns != side)
            {
                var wanted = period == 0
                    ? new Message("round.wantsSquare", "square")
                    : new Message("round.wantsFirstSize", $"{side}×{side} like the first period's");
                throw new BrokenRuleException(
                    $"{pathOf(period)}.durations",
                    new Message("round.wrongMatrixSize", $"is {rows}×{columns}, but must be {wanted}"));
            }

            CheckIndexes(period == 0 ? RoundRules.PlacesOf(courier, jobs) : [], side);
            Copy(durations, places, seconds.AsSpan(period * cells, cells));
        }

        return new(places, starts, seconds, pathOf);
    }

    public int SlotOf(Place? place) => place is { } known ? Array.BinarySearch(Places, known.Index) : Places.Length;

    private static void CheckIndexes(IEnumerable<(Place Place, string Path)> places, int side)
    {
        foreach (var (place, path) in places)
        {
            ValueRules.CheckIndex(place, side, path);
        }
    }

    /// <summary>Staying at a place is always possible, whatever an export has put on the diagonal for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Copy(int[,] durations, int[] places, Span<int> cells)
    {
        for (var from = 0; from < places.Length; from++)
        {
            for (var to = 0; to < places.Length; to++)
            {
                var given = durations[places[from], places[to]];
                var seconds = ValueRules.MeansInfinity(given) ? TrafficPeriod.NoWay : given;
                cells[(from * (places.Length + 1)) + to] = from == to && seconds == TrafficPeriod.NoWay ? 0 : seconds;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckLegs(int period, Func<int, string> pathOf)
    {
        for (var from = 0; from < Slots; from++)
        {
            for (var to = 0; to < Slots; to++)
            {
                var seconds = this[period, from, to];
                var isOpenEnd = Math.Max(from, to) == Places.Length;
                if (isOpenEnd && seconds != 0)
                {
                    throw new BrokenRuleException(
                        pathOf(period), new Message("round.openEndTakesTime", "an open end takes no time"));
                }

                if (!ValueRules.IsLegalLeg(seconds, inFirstPeriod: this[0, from, to]))
                {
                    throw ValueRules.BadLeg(seconds, $"{pathOf(period)}.durations[{Places[from]}][{Places[to]}]");
                }
            }
        }
    }
}
