using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Solver.Jobs.Telemetry;

/// <summary>
/// What all of Solver's traces and metrics share. No label names a job or an input, so label sets are bounded.
/// </summary>
public static class Signals
{
    public const string Name = "Solver";

    public static ActivitySource Traces { get; } = new(Name);

    /// <summary>A histogram of durations, with buckets from a message's milliseconds to the longest pass.</summary>
    public static Histogram<double> CreateSeconds(this Meter meter, string name, string description) =>
        meter.CreateHistogram(name, "s", description, tags: null, new InstrumentAdvice<double>
        {
            HistogramBucketBoundaries = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64],
        });

    /// <summary>
    /// A counter that starts at zero for each label, since a rate cannot see the first value of a series.
    /// </summary>
    public static Counter<long> CreateTally(
        this Meter meter, string name, string description, string? label = null, params string[] values)
    {
        var counter = meter.CreateCounter<long>(name, description: description);
        if (label is null)
        {
            counter.Add(0);
        }
        else
        {
            Array.ForEach(values, value => counter.Add(0, Label(label, value)));
        }

        return counter;
    }

    public static KeyValuePair<string, object?> Label(string name, string value) => new(name, value);
}
