using System.Diagnostics;

namespace Solver.Roads.Calls;

/// <summary>Thins out the reports of a <see cref="Lookup"/>, which come before every request.</summary>
public static class Throttle
{
    /// <summary>Passes on the first report, and then at most one in each interval.</summary>
    public static Action<LookupProgress> ToEach(TimeSpan interval, Action<LookupProgress> report)
    {
        long? last = null;
        return progress =>
        {
            if (last is null || Stopwatch.GetElapsedTime(last.Value) >= interval)
            {
                last = Stopwatch.GetTimestamp();
                report(progress);
            }
        };
    }
}
