using Solver.Dispatch.Reporting;
using Solver.Dispatch.State;

namespace Solver.Api.Dispatch;

/// <summary>An input's progress, as one caller sees it.</summary>
/// <param name="Kind">The input's kind of problem: "city" or "round".</param>
/// <param name="IsRound">Whether the input is a round, and no city.</param>
/// <param name="CanReport">False for a read-only link.</param>
/// <param name="UpdatedAt">When the last report came, if one has.</param>
/// <param name="Progress">What is done, and what is planned.</param>
/// <param name="Standing">The reports in force, oldest first, each with the id by which it can be undone.</param>
/// <param name="IsReplanning">Whether a search for a better order is still to come.</param>
/// <param name="InputKey">The same for every link to this input, so that unsent reports outlive a revoked one.</param>
internal sealed record ProgressView(
    string Kind,
    bool IsRound,
    bool CanReport,
    DateTime? UpdatedAt,
    Progress Progress,
    IReadOnlyList<Report> Standing,
    bool IsReplanning,
    string InputKey);
