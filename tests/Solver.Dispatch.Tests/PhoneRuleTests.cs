using System.Text.Json;

namespace Solver.Dispatch.Tests;

/// <summary>A phone without a signal must say itself which reports stand. Its own tests read the same cases.</summary>
public sealed class PhoneRuleTests
{
    [Fact]
    public void The_server_agrees_with_the_phone_on_what_stands()
    {
        var json = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "standing.cases.json"));
        var cases = JsonSerializer.Deserialize<Case[]>(json, LogEvent.StoredForm)!;

        Assert.NotEmpty(cases);
        Assert.All(cases, each =>
        {
            var rules = new CityDispatch();
            var log = new EventLog(ReportIntake.Accept(new([]), each.Reports, rules));
            var progress = rules.ProgressOf(log, best: null);

            Assert.Equal(each.Standing, log.Standing.Select(report => report.Id));
            Assert.Equal(each.Ticks, progress.Ticks);
            Assert.Equal(each.Departure, progress.Departure);
        });
    }

    private sealed record Case(string Name, Report[] Reports, string[] Standing, Tick[] Ticks, Departure? Departure);
}
