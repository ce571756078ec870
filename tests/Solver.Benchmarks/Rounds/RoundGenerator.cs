using System.Text.Json;

namespace Solver.Benchmarks.Rounds;

/// <summary>
/// Makes rounds in a town 20 km across, whose traffic pours into the centre at eight and out of it at five.
/// </summary>
internal static class RoundGenerator
{
    private const int Hour = 3600;
    private const int Start = 7 * Hour;
    private const int Service = 90;

    /// <summary>A round's file.</summary>
    /// <param name="jobs">How many it has.</param>
    /// <param name="periods">Into how many its 24 hours are cut.</param>
    /// <param name="windowHours">
    /// Each job's window, laid around a rough nearest-first route so that all fit; 0 for none.
    /// </param>
    /// <param name="seed">Chooses the places and the windows.</param>
    public static byte[] Generate(int jobs, int periods, int windowHours, int seed)
    {
        var random = new Random(seed);
        (double X, double Y)[] places = [.. Enumerable.Range(0, jobs + 1).Select(_ => (Kilometres(), Kilometres()))];
        var starts = Enumerable.Range(0, periods).Select(period => Start + (24 * Hour * period / periods));
        var windows = new int[places.Length][][];
        var open = Enumerable.Range(1, jobs).ToList();
        for (int here = 0, time = Start; open.Count > 0; open.Remove(here), time += Service)
        {
            var from = places[here];
            here = open.OrderBy(to => Seconds(from, places[to], time)).Take(2)
                .ElementAt(random.Next(Math.Min(2, open.Count)));
            time += Seconds(from, places[here], time);
            var opens = Math.Max(Start, time - (int)(windowHours * Hour * (0.1 + (0.8 * random.NextDouble()))));
            windows[here] = windowHours == 0 ? [] : [[opens, opens + (windowHours * Hour)]];
        }

        int[] shift = [Start, 72 * Hour];
        var tables = starts.Select(start => new
        {
            from = start,
            durations = places.Select(from => places.Select(to => Seconds(from, to, start + (12 * Hour / periods)))),
        });
        return JsonSerializer.SerializeToUtf8Bytes(new
        {
            vehicles = new[] { new { id = 1, start_index = 0, end_index = 0, time_window = shift } },
            jobs = Enumerable.Range(1, jobs)
                .Select(id => new { id, location_index = id, service = Service, time_windows = windows[id] }),
            matrices = new { car = new { periods = tables } },
        });

        double Kilometres() => (20 * random.NextDouble()) - 10;
    }

    /// <summary>At 35 km/h on a grid of streets, and down to a third of that with the rush near the centre.</summary>
    private static int Seconds((double X, double Y) from, (double X, double Y) to, int time)
    {
        var before = double.Hypot(from.X, from.Y);
        var after = double.Hypot(to.X, to.Y);
        var length = Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y);
        var inward = length == 0 ? 0 : (before - after) / double.Hypot(from.X - to.X, from.Y - to.Y);
        double Rush(double hour) => Math.Exp(-Math.Pow(((double)time / Hour % 24) - hour, 2) / 3);
        var jam = ((Rush(8.5) * (1 + inward)) + (Rush(17) * (1 - inward))) * Math.Exp(-(before + after) / 24);
        return (int)(length * Hour / 35 * (1 + (1.3 * jam)));
    }
}
