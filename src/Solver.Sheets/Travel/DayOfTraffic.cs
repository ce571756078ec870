using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Days.Model;
using Solver.Days.Travel;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>The travel times between a sheet's stops through the day.</summary>
internal sealed class DayOfTraffic(List<DayOfTraffic.Period> day)
{
    /// <summary>Reads the matrices, or estimates from straight lines, and scales that by the traffic.</summary>
    /// <returns>Null if a fault leaves nothing to go by.</returns>
    public static DayOfTraffic? Of(
        IReadOnlyList<StopRow> stops, ImportSettings settings, IReadOnlyList<TrafficFactor> factors, Remarks remarks)
    {
        if (!string.IsNullOrWhiteSpace(settings.Hours) || settings.Profile is not null)
        {
            remarks.Fault(
                null,
                new Message("traffic.needsRouter", "a profile and hours are only for travel times from a router"));
        }

        if (settings.Matrices.Count > 1)
        {
            return OfSeveral(stops, settings, remarks);
        }

        var plain = settings.Matrices is [var only]
            ? remarks.Attempt(() => MatrixFit.Read(only.File, stops, remarks))
            : Estimate(stops, settings.Speed, remarks);
        return plain is null ? null : Scaled(plain, factors);
    }

    /// <summary>One period for each factor, on legs that hold all day.</summary>
    public static DayOfTraffic Scaled(Func<StopRow, StopRow, double?> plain, IReadOnlyList<TrafficFactor> factors)
    {
        Period PeriodOf(TrafficFactor factor) => new(factor.From, (from, to) => plain(from, to) * factor.Factor)
        {
            IsFiller = factor is (0, 1),
        };
        return new([.. factors.Select(PeriodOf)]);
    }

    /// <summary>Faults each stop that has no coordinates, unless a fault says so already.</summary>
    public static void DemandCoordinates(IReadOnlyList<StopRow> stops, Remarks remarks)
    {
        var unplaced = stops.Where(stop => stop is { Location: null, HasBadLocation: false }).ToList();
        if (unplaced.Count == stops.Count)
        {
            var fault = new Message(
                "sheet.noCoordinates", "the sheet has no coordinates; add latitude and longitude, or a matrix");
            remarks.Fault(null, fault.WithHint(HintAbout(stops)), Question.Column);
        }
        else
        {
            foreach (var stop in unplaced)
            {
                var fault =
                    new Message("stop.noCoordinates", $"'{stop.Name}' has no coordinates; add them, or a matrix");
                remarks.Fault(stop.Row, fault.WithHint(HintAbout([stop])));
            }
        }

        static Message? HintAbout(IEnumerable<StopRow> stops) => stops.Any(stop => stop.Contact.Address is not null)
            ? new Message("place.noGeocoder", "addresses are looked up only with a --geocoder")
            : null;
    }

    /// <summary>The periods among some stops. A leg that one matrix lacks is impassable all day.</summary>
    /// <param name="stops">The places, in the order of the tables.</param>
    /// <param name="shift">If it passes midnight, the next morning has this morning's traffic.</param>
    public List<TrafficPeriod> Among(IReadOnlyList<StopRow> stops, TimeWindow shift)
    {
        var nextDay = day.Where(period => !period.IsFiller)
            .Select(period => period with { From = period.From + ClockTimes.Day })
            .Where(period => period.From > day[^1].From && period.From < DayWindows.EndOfNight(shift));
        List<Period> periods = [.. day, .. nextDay];
        var tables = periods.ConvertAll(period => new TrafficPeriod(period.From, new int[stops.Count, stops.Count]));
        foreach (var (row, from) in stops.Index())
        {
            foreach (var (column, to) in stops.Index())
            {
                var legs = periods.ConvertAll(period => period.Seconds(from, to));
                var hasWay = !legs.Contains(null);
                foreach (var (table, leg) in tables.Zip(legs))
                {
                    table.Durations[row, column] =
                        hasWay ? (int)Math.Round(leg!.Value, MidpointRounding.AwayFromZero) : TrafficPeriod.NoWay;
                }
            }
        }

        return tables;
    }

    private static DayOfTraffic? OfSeveral(IReadOnlyList<StopRow> stops, ImportSettings settings, Remarks remarks)
    {
        if (!string.IsNullOrWhiteSpace(settings.Traffic))
        {
            remarks.Fault(
                null,
                new Message(
                    "traffic.severalMatrices", "traffic factors scale one matrix; with several, leave them out"));
        }

        var matrices = settings.Matrices;
        var starts = matrices.Where(matrix => !string.IsNullOrWhiteSpace(matrix.From))
            .Select(matrix => remarks.Attempt<int?>(() => ClockTimes.Parse(matrix.From!))).Distinct().ToList();
        if (starts.Count < matrices.Count || starts.Count > TrafficFactors.MostPeriods)
        {
            remarks.Fault(
                null,
                new Message(
                    "matrix.badStarts",
                    $"there can be up to {TrafficFactors.MostPeriods} matrices, each from a time of day of its own"));
        }

        var legs = matrices.Take(TrafficFactors.MostPeriods)
            .Select(matrix => remarks.Attempt(() => MatrixFit.Read(matrix.File, stops, remarks))).ToList();
        if (starts.Contains(null) || legs.Contains(null))
        {
            return null;
        }

        var periods = starts.Zip(legs, (from, seconds) => new Period(from!.Value, seconds!));
        return new([.. periods.OrderBy(period => period.From)]);
    }

    private static Func<StopRow, StopRow, double?> Estimate(IReadOnlyList<StopRow> stops, double speed, Remarks remarks)
    {
        if (speed is not (>= DayTerms.LeastSpeed and <= DayTerms.MostSpeed))
        {
            remarks.Fault(null, new Message("traffic.badSpeed", "the speed must be 1 to 200 km/h"));
        }

        DemandCoordinates(stops, remarks);
        remarks.Notice(null, SheetMessages.Estimated(speed));
        var legs = new EstimatedLegs(speed);
        return (from, to) => legs.SecondsBetween(from.Location!.Value, to.Location!.Value);
    }

    /// <param name="From">The second from which it holds.</param>
    /// <param name="Seconds">The leg between two stops; null is no way.</param>
    internal sealed record Period(int From, Func<StopRow, StopRow, double?> Seconds)
    {
        /// <summary>Whether it only fills the time before the first that the user gave.</summary>
        public bool IsFiller { get; init; }
    }
}
