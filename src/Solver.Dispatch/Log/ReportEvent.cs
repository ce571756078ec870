using System.Globalization;

namespace Solver.Dispatch.Log;

/// <summary>A courier's report, as the log keeps it.</summary>
/// <param name="Id">Names it.</param>
/// <param name="Kind">What it says.</param>
/// <param name="Time">The time that it states: on a round's own clock, and for a city in Unix seconds.</param>
/// <param name="Stop">A customer's or a job's place in the input, from 0.</param>
/// <param name="MadeAt">Its place among the reports, on the same clock: a later one overrides an earlier one.</param>
public sealed record ReportEvent(string Id, ReportKind Kind, long Time, int? Stop, long MadeAt) : LogEvent(Id)
{
    /// <summary>The ids of the reports that it takes back.</summary>
    public IReadOnlyList<string> Undoes { get; init; } = [];

    /// <summary>
    /// Whether it also takes back what was made before it, even if that arrives later: a reopening the ticks of its
    /// stop, and a restart everything.
    /// </summary>
    public bool UndoesEarlier { get; init; }

    internal bool IsTick => Kind is ReportKind.Delivered or ReportKind.Failed;

    /// <summary>Whether it says where and when the courier sets out.</summary>
    internal bool IsDeparture => IsTick || Kind is ReportKind.Late;

    internal bool IsRetraction => Kind is ReportKind.Reopened or ReportKind.Restarted or ReportKind.Undone;

    /// <summary>The id of a report that came without one, so that a repeat of it is known.</summary>
    internal static string IdOfContent(ReportKind kind, long time, int? stop) =>
        string.Create(CultureInfo.InvariantCulture, $"{kind}:{time}:{stop}").ToLowerInvariant();

    /// <summary>Whether this report, which <see cref="UndoesEarlier"/>, undoes another.</summary>
    internal bool Supersedes(ReportEvent other) => Kind switch
    {
        ReportKind.Reopened => other.IsTick && other.Stop == Stop && other.MadeAt <= MadeAt,
        _ => other.MadeAt < MadeAt,
    };
}
