using Solver.Days.Model;

namespace Solver.Days.Log;

/// <summary>A report about the van or a stop that has not been taken back.</summary>
/// <param name="Event">Its number in the log.</param>
/// <param name="Van">The van's id.</param>
/// <param name="Report">The report.</param>
/// <param name="Site">Where the van then was, if the report tells.</param>
public sealed record Fact(int Event, int Van, VanReport Report, Site? Site)
{
    public VanReportKind Kind => Report.Kind;

    public DateTimeOffset At => Report.At!.Value;
}
