using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Days;

/// <summary>What a webhook call says about a change of a day's plan.</summary>
/// <param name="Id">Names the day in routes.</param>
/// <param name="Date">Its date.</param>
/// <param name="Number">The event's place in the day's log, from 1.</param>
/// <param name="IsDispatched">Whether the vans have been given their routes.</param>
internal sealed record PlanNews(Guid Id, DateOnly Date, int Number, bool IsDispatched) : DayNews(Id, Date, Number);

/// <summary>What a webhook call says about a driver's report.</summary>
/// <param name="Id">Names the day in routes.</param>
/// <param name="Date">Its date.</param>
/// <param name="Number">The event's place in the day's log, from 1.</param>
/// <param name="Van">The van's id.</param>
/// <param name="Report">The report's id.</param>
/// <param name="Kind">What the driver tells.</param>
/// <param name="At">When it happened.</param>
internal sealed record ReportNews(
    Guid Id, DateOnly Date, int Number, int Van, Guid Report, VanReportKind Kind, DateTimeOffset At)
    : DayNews(Id, Date, Number)
{
    /// <summary>Done and failed: the order's id.</summary>
    public int? Order { get; init; }

    /// <summary>Done and failed: the number that the order has in your own system.</summary>
    public string? OrderNumber { get; init; }

    /// <summary>Done and failed: which of the order's stops it is.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public StopKind? Stop { get; init; }

    /// <summary>Failed: why.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public FailureReason? Reason { get; init; }

    /// <summary>Delayed: by how many minutes.</summary>
    public int? Minutes { get; init; }

    /// <summary>Undo: the id of the report that is taken back.</summary>
    public Guid? Undoes { get; init; }
}

/// <summary>
/// Turns the events of a day's log into webhook calls. A call may outlive its day, so it holds no personal data.
/// </summary>
internal static class DayEventNews
{
    private const string PlanChangedType = "day.plan_changed";
    private const string ReportedType = "day.reported";
    private const string OptimisingBeganType = "day.optimising_began";
    private const string OptimisingFailedType = "day.optimising_failed";

    public static IServiceCollection DescribeDayEvents(this IServiceCollection services) => services
        .DescribeWebhook<PlanNews>(PlanChangedType, "A day was made, edited, optimised or dispatched")
        .DescribeWebhook<ReportNews>(ReportedType, "A driver has reported")
        .DescribeWebhook<DayNews>(OptimisingBeganType, "Workers have begun to optimise a day")
        .DescribeWebhook<DayNews>(OptimisingFailedType, "Their search has ended without a plan")
        .DescribeWebhook<DayNews>(DayNews.Deleted, "A day was deleted");

    /// <param name="id">The day.</param>
    /// <param name="plan">Its plan after the event.</param>
    /// <param name="happened">The event.</param>
    /// <param name="number">Its place in the log.</param>
    public static (string Type, DayNews Data) Of(Guid id, DayPlan plan, DayEvent happened, int number)
    {
        var date = plan.Terms.Date;
        ReportNews NewsOf(int van, VanReport report) =>
            new(id, date, number, van, report.Id, report.Kind, report.At ?? happened.At)
            {
                Order = report.Stop?.Order,
                OrderNumber = report.Stop is { } stop ? plan.Orders.GetValueOrDefault(stop.Order)?.Order.Number : null,
                Stop = report.Stop?.Kind,
                Reason = report.Reason,
                Minutes = report.Minutes,
                Undoes = report.Of,
            };

        return happened switch
        {
            PlanChanged changed => (PlanChangedType, new PlanNews(id, date, number, changed.Diff.IsDispatched)),
            Reported reported => (ReportedType, NewsOf(reported.Van, reported.Report)),
            OptimisingBegan => (OptimisingBeganType, new DayNews(id, date, number)),
            OptimisingFailed => (OptimisingFailedType, new DayNews(id, date, number)),
            _ => throw new ArgumentException($"{happened.GetType().Name} has no webhook call.", nameof(happened)),
        };
    }
}
