using System.Security.Cryptography;
using System.Text;
using Solver.Api.Web.Sources;
using Solver.Core.Rounds;
using Solver.Dispatch.Log;
using Solver.Dispatch.Reporting;
using Solver.Dispatch.State;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Couriers;

/// <summary>Stores couriers' reports, and answers with their progress. It never waits for a search.</summary>
internal sealed class CourierDesk(Store store, EventLedger ledger, ProblemCache problems, RoundReplans replans)
{
    private const int KeyBytes = 12;

    public async Task<ProgressView> ReadAsync(InputRow input, bool canReport, CancellationToken cancellation) =>
        await ViewAsync(input, await InputLog.ReadAsync(ledger, input, cancellation), canReport, cancellation);

    /// <summary>Stores the reports that are new, all or none.</summary>
    public async Task<ProgressView> ReportAsync(
        InputRow input, IReadOnlyList<Report> reports, CancellationToken cancellation)
    {
        // What has arrived whole is stored, even if the phone hangs up.
        var log = await AppendAsync(input, reports, CancellationToken.None);
        if (log.Stored.SeenByReplans is not null)
        {
            replans.Wake();
        }

        return await ViewAsync(input, log, canReport: true, cancellation);
    }

    private static string KeyOf(InputRow input)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{input.JobId}/{input.Number}"));
        return Convert.ToHexStringLower(hash, 0, KeyBytes);
    }

    /// <summary>A turn of the loop is lost only to another writer's success, and those are rate-limited.</summary>
    private async Task<InputLog> AppendAsync(
        InputRow input, IReadOnlyList<Report> reports, CancellationToken cancellation)
    {
        var round = input.IsRound ? await problems.RoundAsync(input) : null;
        while (true)
        {
            var read = await InputLog.ReadAsync(ledger, input, cancellation);
            var best = await BestIfNeededAsync(input, read.Log, cancellation);
            string[] events = [.. ReportIntake.Accept(read.Log, reports, round, best).Select(each => each.ToJson())];
            if (events is [])
            {
                return read;
            }

            if (await ledger.AppendReportsAsync(input, read.Stored, events, cancellation) is { } stored)
            {
                return new(input, stored);
            }
        }
    }

    private async Task<ProgressView> ViewAsync(
        InputRow input, InputLog read, bool canReport, CancellationToken cancellation)
    {
        var log = read.Log;
        var best = await BestIfNeededAsync(input, log, cancellation);
        var progress = input.IsRound
            ? Progress.OfRound(await problems.RoundAsync(input), log, best)
            : Progress.InCity(log);
        return new(
            input.IsRound,
            canReport,
            read.LastReportAt,
            progress,
            [.. log.Standing.Select(Report.Of)],
            IsReplanning: read.Stored.SeenByReplans is not null,
            KeyOf(input));
    }

    private async Task<RoundSolution?> BestIfNeededAsync(InputRow input, EventLog log, CancellationToken cancellation)
    {
        if (!input.IsRound || log.HasPlan)
        {
            return null;
        }

        var best = await store.LoadSolutionAsync(input.Id, null, cancellation);
        return (RoundSolution?)best ?? throw Refusals.NoTour(input.Name);
    }
}
