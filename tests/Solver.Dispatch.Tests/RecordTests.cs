using Solver.Dispatch.Records;
using static Solver.Dispatch.Tests.Street;

namespace Solver.Dispatch.Tests;

public sealed class RecordTests
{
    private static readonly DateTime Noon = new(2026, 1, 5, 12, 0, 0, DateTimeKind.Utc);

    private static readonly StoredText Release11State = new(
        """
        {"ticks": [{"stop": 1, "time": 30000, "delivered": true}], "departure": {"stop": 1, "time": 30000},
         "visits": [{"stop": 0, "arrival": 30600, "waiting": 0}], "start": 28800, "return": 31200}
        """,
        Noon);

    [Fact]
    public void The_state_of_release_1_1_is_a_plan_for_a_round_and_a_start_and_a_return_for_a_city()
    {
        var ofRound = new InputRecord(new RoundDispatch(OpenAllDay(10, 20)), Release11State, []);
        var ofCity = new InputRecord(new CityDispatch(), Release11State, []);

        Assert.True(ofRound.Entries() is [{ Order: [1, 0] }, { Report.Kind: ReportKind.Delivered }]);
        Assert.Equal(
            [ReportKind.Delivered, ReportKind.Starts, ReportKind.Returns],
            ofCity.Entries().Select(entry => entry.Report!.Kind));
    }

    [Fact]
    public void What_a_replan_has_seen_counts_from_the_first_stored_event()
    {
        var events = Enumerable.Range(1, 3)
            .Select(number => new ReportEvent($"r{number}", ReportKind.Late, number, Stop: null, MadeAt: number))
            .Select(report => new StoredText(report.ToJson(), Noon.AddMinutes(report.Time)));

        var record = new InputRecord(new RoundDispatch(OpenAllDay(10, 20)), Release11State, events);

        Assert.Equal(["r2", "r3"], record.EventsAfter(seen: 1).Select(each => each.Id));
        Assert.Equal(Noon.AddMinutes(3), record.LastReportAt);
    }
}
