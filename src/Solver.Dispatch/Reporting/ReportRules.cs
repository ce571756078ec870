using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.Reporting;

/// <summary>What a report must be like, whatever the log holds.</summary>
public static partial class ReportRules
{
    /// <summary>Every stop of the longest round twice, after a day without a signal.</summary>
    public const int MostAtOnce = 500;

    /// <summary>More than the longest id that the server makes.</summary>
    private const int LongestId = 100;

    /// <summary>Gives the reports, if all of them are legal.</summary>
    /// <param name="reports">The reports of one request.</param>
    /// <param name="stops">How many stops their input has.</param>
    /// <param name="rules">The rules of that input.</param>
    /// <exception cref="BadReportException">One is not legal.</exception>
    public static IReadOnlyList<Report> Check(IReadOnlyList<Report?>? reports, int stops, DispatchRules rules)
    {
        if (reports is null or { Count: 0 or > MostAtOnce })
        {
            throw new BadReportException(
                new Message(
                    "report.wrongCount", $"Send 1 to {MostAtOnce} reports, each with its time and one of the stops."));
        }

        foreach (var (index, report) in reports.Index())
        {
            if (FindFault(report, stops, rules) is { } fault)
            {
                throw new BadReportException(new Message("report.refused", $"Report {index + 1} is refused: {fault}."));
            }
        }

        return reports!;
    }

    private static Message? FindFault(Report? report, int stops, DispatchRules rules) => report switch
    {
        null => new Message("report.null", "it is null"),
        _ when !Enum.IsDefined(report.Kind) => new Message("report.unknownKind", "there is no such kind"),
        { Time: < 0 or >= RoutingLimits.EndOfTime } or { MadeAt: < 0 or >= RoutingLimits.EndOfTime } =>
            new Message("report.badTime", "its times must be seconds, from 0 to the year 5000"),
        { Stop: { } stop } when stop < 0 || stop >= stops =>
            new Message("report.unknownStop", $"there is no stop {stop}, as they count from 0"),
        { Kind: ReportKind.Delivered or ReportKind.Failed or ReportKind.Reopened, Stop: null } =>
            new Message("report.noStop", "it needs a stop"),
        _ when rules.FindFault(report.Kind) is { } fault => fault,
        { Id: { } id } when !CallersId().IsMatch(id) =>
            new Message("report.badId", "an id has 1 to 64 letters, digits, - and _"),
        { Kind: ReportKind.Undone, Undoes: null or [] } =>
            new Message("report.undoesNothing", "it must name the reports that it undoes"),
        { Kind: not (ReportKind.Undone or ReportKind.Restarted), Undoes: [_, ..] } =>
            new Message("report.cannotUndo", "only an undo or a restart can undo others"),
        { Undoes: { } ids } when ids.Any(id => id is null or { Length: 0 or > LongestId }) =>
            new Message("report.badUndoneId", "one of the reports that it undoes has no legal id"),
        _ => null,
    };

    [GeneratedRegex(@"\A[A-Za-z0-9_-]{1,64}\z")]
    private static partial Regex CallersId();
}
