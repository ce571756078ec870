using Solver.Dispatch.Reporting;

namespace Solver.Dispatch.Records;

/// <summary>One event of an input's log: a report or a plan.</summary>
/// <param name="RecordedAt">When the server stored it.</param>
/// <param name="Stands">False if it was taken back, or is a plan for a report that was.</param>
/// <param name="Report">The report, if it is one.</param>
/// <param name="Order">The plan's order of stops, if it is one.</param>
/// <param name="IsReplan">Whether it is a plan that a search found on the way.</param>
public sealed record RecordEntry(
    DateTime RecordedAt, bool Stands, Report? Report, IReadOnlyList<int>? Order, bool IsReplan);
