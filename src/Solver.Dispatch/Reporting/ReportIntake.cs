using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Solver.Core.Problems;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.Reporting;

/// <summary>Turns reports into the events that a log still lacks.</summary>
public static class ReportIntake
{
    /// <summary>Forty for each stop of the longest round. Every request reads the whole log.</summary>
    internal const int MostEvents = 10_000;

    private const int HashDigits = 16;

    /// <summary>The events to append: none for a report that the log holds already.</summary>
    /// <param name="log">The log so far.</param>
    /// <param name="reports">Reports that have passed <see cref="ReportRules"/>.</param>
    /// <param name="rules">The rules of their input.</param>
    /// <param name="best">Its best solution, if <see cref="DispatchRules.NeedsBestSolution"/>.</param>
    /// <exception cref="BadReportException">A report contradicts the log, or the log is full.</exception>
    public static IReadOnlyList<LogEvent> Accept(
        EventLog log, IReadOnlyList<Report> reports, DispatchRules rules, ISolution? best = null)
    {
        var added = new OrderedDictionary<string, LogEvent>();
        foreach (var report in reports)
        {
            var id = report.Id ?? IdOfContent(report);
            if ((log.Find(id) ?? added.GetValueOrDefault(id)) is ReportEvent known)
            {
                CheckRepeat(report, known);
                continue;
            }

            var arrived = new Lazy<EventLog>(() => log.With(added.Values));
            added.Add(id, ToEvent(report, id, arrived, rules));
        }

        if (added.Count > 0 && log.Count + added.Count > MostEvents)
        {
            throw new BadReportException($"This record is full: it holds {MostEvents} events.");
        }

        var setsOut = !log.HasPlan && added.Values.Any(each => each is ReportEvent { IsDeparture: true });
        if (setsOut && rules.FirstPlan(log, best) is { } first)
        {
            // From here on the courier keeps the order that it set out with, whatever the job finds later.
            return [first, .. added.Values];
        }

        return [.. added.Values];
    }

    private static ReportEvent ToEvent(Report report, string id, Lazy<EventLog> arrived, DispatchRules rules)
    {
        var plain = new ReportEvent(id, report.Kind, report.Time, report.Stop, report.MadeAt ?? report.Time)
        {
            Undoes = report.Undoes ?? [],
        };
        return report switch
        {
            { Kind: ReportKind.Reopened } => plain with { UndoesEarlier = true },
            { Kind: ReportKind.Restarted, Undoes: null } => RestartOfAll(plain, arrived.Value, rules),

            // Their time is a setting, and says nothing of when they were made.
            { Kind: ReportKind.Starts or ReportKind.Returns, MadeAt: null } =>
                plain with { MadeAt = arrived.Value.LastMadeAt + 1 },
            _ => plain,
        };
    }

    /// <summary>
    /// A restart that names nothing takes back what came before it. A delay's time lies ahead of its making, so what
    /// has arrived counts as before. Only a tick of a later time is spared, since the restart has then waited offline.
    /// </summary>
    private static ReportEvent RestartOfAll(ReportEvent restart, EventLog arrived, DispatchRules rules)
    {
        var hasTimeOfDay = restart.Time > rules.ClockStart;
        bool IsSpared(ReportEvent report) => hasTimeOfDay && report.IsTick && report.Time > restart.Time;
        return restart with
        {
            Undoes = [.. arrived.Standing.Where(report => !IsSpared(report)).Select(report => report.Id)],
            UndoesEarlier = true,
        };
    }

    /// <summary>Taking another report for a repeat would lose it without a word.</summary>
    private static void CheckRepeat(Report report, ReportEvent known)
    {
        var saysTheSame = report.Kind == known.Kind && report.Time == known.Time && report.Stop == known.Stop;
        if (!saysTheSame || report.Undoes?.SequenceEqual(known.Undoes) == false)
        {
            throw new BadReportException($"The id '{known.Id}' belongs to another report.");
        }
    }

    private static string IdOfContent(Report report)
    {
        var id = ReportEvent.IdOfContent(report.Kind, report.Time, report.Stop);
        if (report is { MadeAt: null, Undoes: null })
        {
            return id;
        }

        var rest = string.Create(
            CultureInfo.InvariantCulture, $"{report.MadeAt} {string.Join(' ', report.Undoes ?? [])}");
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(rest)));
        return $"{id}:{hash[..HashDigits]}";
    }
}
