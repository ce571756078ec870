using System.Security.Cryptography;
using System.Text;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Core.Problems;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;
using Solver.Dispatch.Records;
using Solver.Dispatch.Reporting;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Dispatch;

/// <summary>Stores couriers' reports, and answers with their progress. It never waits for a search.</summary>
internal sealed class CourierDesk(Store store, EventLedger ledger, InputKinds kinds, DueReplans replans)
{
    private const int KeyBytes = 12;

    public async Task<ProgressView> ReadProgressAsync(InputRow input, bool canReport, CancellationToken cancellation)
    {
        var rules = await kinds.Of(input).RulesOfAsync(input);
        var reading = await ReadAsync(input, rules, cancellation);
        return await ViewAsync(reading, canReport, cancellation);
    }

    public async Task<IReadOnlyList<RecordEntry>> ReadRecordAsync(InputRow input, CancellationToken cancellation)
    {
        var rules = await kinds.Of(input).RulesOfAsync(input);
        var reading = await ReadAsync(input, rules, cancellation);
        return reading.Record.Entries();
    }

    /// <summary>Stores the reports that are new, all or none.</summary>
    /// <exception cref="BadReportException">One of them is not legal.</exception>
    public async Task<ProgressView> ReportAsync(
        InputRow input, IReadOnlyList<Report?>? sent, CancellationToken cancellation)
    {
        var rules = await kinds.Of(input).RulesOfAsync(input);
        var reports = ReportRules.Check(sent, input.Customers ?? 0, rules);

        // What has arrived whole is stored, even if the phone hangs up.
        var reading = await AppendAsync(input, rules, reports, CancellationToken.None);
        if (reading.IsReplanDue)
        {
            replans.Wake();
        }

        return await ViewAsync(reading, canReport: true, cancellation);
    }

    private static string KeyOf(InputRow input)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{input.JobId}/{input.Number}"));
        return Convert.ToHexStringLower(hash, 0, KeyBytes);
    }

    private async Task<Reading> ReadAsync(InputRow input, DispatchRules rules, CancellationToken cancellation)
    {
        var stored = await ledger.ReadAsync(input.Id, cancellation) ?? throw Refusals.NotFound("The job was deleted.");
        return new(input, rules, stored);
    }

    /// <summary>A turn of the loop is lost only to another writer's success, and those are rate-limited.</summary>
    private async Task<Reading> AppendAsync(
        InputRow input, DispatchRules rules, IReadOnlyList<Report> reports, CancellationToken cancellation)
    {
        while (true)
        {
            var reading = await ReadAsync(input, rules, cancellation);
            var best = await BestIfNeededAsync(reading, cancellation);
            string[] events = [.. ReportIntake.Accept(reading.Log, reports, rules, best).Select(each => each.ToJson())];
            if (events is [])
            {
                return reading;
            }

            var stored = await ledger.AppendReportsAsync(
                input, reading.Stored, events, isReplanDue: rules.KeepsPlans, cancellation);
            if (stored is not null)
            {
                return new(input, rules, stored);
            }
        }
    }

    private async Task<ProgressView> ViewAsync(Reading reading, bool canReport, CancellationToken cancellation)
    {
        var kind = kinds.Of(reading.Input);
        var best = await BestIfNeededAsync(reading, cancellation);
        return new(
            kind.Name,
            kind.ReleasedRoundFlag,
            canReport,
            reading.Record.LastReportAt,
            reading.Rules.ProgressOf(reading.Log, best),
            reading.Record.StandingReports(),
            reading.IsReplanDue,
            KeyOf(reading.Input));
    }

    private async Task<ISolution?> BestIfNeededAsync(Reading reading, CancellationToken cancellation)
    {
        if (!reading.Rules.NeedsBestSolution(reading.Log))
        {
            return null;
        }

        var input = reading.Input;
        return await store.LoadSolutionAsync(input.Id, null, cancellation) ?? throw Refusals.NoTour(input.Name);
    }

    /// <summary>An input's log, as it was at one moment.</summary>
    private sealed record Reading(InputRow Input, DispatchRules Rules, StoredLog Stored)
    {
        public InputRecord Record { get; } = Stored.ToRecord(Rules);

        public EventLog Log => Record.Log;

        public bool IsReplanDue => Stored.SeenByReplans is not null;
    }
}
