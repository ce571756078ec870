using Solver.Core.Formats;
using Solver.Core.Rounds;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>The travel times between a sheet's stops through the day.</summary>
internal sealed class DayOfTraffic(List<(int From, Func<StopRow, StopRow, double?> Seconds)> periods)
{
    /// <summary>Town roads are about this much longer than the straight line.</summary>
    private const double Detour = 1.3;

    /// <summary>Reads the matrices, or estimates from straight lines, and scales that by the traffic.</summary>
    /// <exception cref="BadFileException">A matrix is bad.</exception>
    /// <exception cref="FormatException">A setting is.</exception>
    public static DayOfTraffic Of(IReadOnlyList<StopRow> stops, ImportSettings settings, Remarks remarks)
    {
        var matrices = settings.Matrices;
        if (matrices.Count < 2)
        {
            var plain = matrices is [var only]
                ? MatrixFit.Read(only.File, stops, remarks)
                : Estimate(stops, settings, remarks);
            return new(TrafficFactors.Parse(settings.Traffic ?? "")
                .ConvertAll(period => (period.From, Scaled(period.Factor))));

            Func<StopRow, StopRow, double?> Scaled(double factor) => (from, to) => plain(from, to) * factor;
        }

        if (!string.IsNullOrWhiteSpace(settings.Traffic))
        {
            throw new FormatException("traffic factors scale one matrix; with several, leave them out");
        }

        var starts = matrices.Where(matrix => !string.IsNullOrWhiteSpace(matrix.From))
            .Select(matrix => ClockTimes.Parse(matrix.From!)).Distinct().ToList();
        if (starts.Count < matrices.Count || starts.Count > TrafficFactors.MostPeriods)
        {
            throw new FormatException(
                $"there can be up to {TrafficFactors.MostPeriods} matrices, each from a time of day of its own");
        }

        return new(
        [
            .. starts.Zip(matrices, (from, matrix) => (from, MatrixFit.Read(matrix.File, stops, remarks)))
                .OrderBy(period => period.from),
        ]);
    }

    /// <summary>The periods among some stops. A leg that one matrix lacks is no way all day.</summary>
    public List<TrafficPeriod> Among(IReadOnlyList<StopRow> stops)
    {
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

    private static Func<StopRow, StopRow, double?> Estimate(
        IReadOnlyList<StopRow> stops, ImportSettings settings, Remarks remarks)
    {
        var speed = settings.Speed is >= 1 and <= 200 and var known
            ? known
            : throw new FormatException("the speed must be 1 to 200 km/h");
        if (stops.All(stop => stop.Location is null))
        {
            throw new FormatException("the sheet has no coordinates; add latitude and longitude, or a matrix");
        }

        foreach (var stop in stops.Where(stop => stop.Location is null))
        {
            remarks.Fault(stop.Row, "the stop has no coordinates; add them, or a matrix");
        }

        remarks.Notice(null, $"the travel times are estimates, from straight lines at {speed} km/h");
        // A stop that is days away has wrong coordinates, and is better left unserved.
        return (from, to) => Globe.Kilometres(from.Location!.Value, to.Location!.Value) * Detour / speed * 3600
            is <= ClockTimes.Day and var seconds ? seconds : null;
    }
}
