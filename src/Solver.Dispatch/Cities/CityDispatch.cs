using Solver.Core.Problems;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;
using Solver.Dispatch.State;

namespace Solver.Dispatch.Cities;

/// <summary>
/// The rules in a city. The phone keeps the walk and reports its start and its end, so they need no city loaded.
/// </summary>
public sealed class CityDispatch : DispatchRules
{
    /// <inheritdoc/>
    public override bool KeepsPlans => false;

    /// <summary>Times in a city are Unix seconds.</summary>
    internal override long ClockStart => 0;

    /// <inheritdoc/>
    public override Progress ProgressOf(EventLog log, ISolution? best) => Progress.Reported(log) with
    {
        Start = LastTimeOf(ReportKind.Starts, log),
        Return = LastTimeOf(ReportKind.Returns, log),
    };

    private static long? LastTimeOf(ReportKind kind, EventLog log) =>
        log.Standing.LastOrDefault(report => report.Kind == kind)?.Time;
}
