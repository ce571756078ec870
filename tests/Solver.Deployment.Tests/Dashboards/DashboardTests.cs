using System.Text.RegularExpressions;
using Npgsql;
using Solver.Deployment.Tests.Manifests;
using Solver.TestKit;
using YamlDotNet.RepresentationModel;

namespace Solver.Deployment.Tests.Dashboards;

public sealed class DashboardTests(MonitoredService service) : IClassFixture<MonitoredService>
{
    private static readonly YamlNode Sources =
        Yaml.Read("deploy/grafana/provisioning/datasources/datasources.yml").Single();

    private static readonly TimeSpan Scrape = Dashboard.DurationOf(Sources.TextsOf("timeInterval").Single());

    public static TheoryData<string> PromQl =>
        [.. Dashboard.Queries.Where(query => query.Source == "prometheus").Select(query => query.Text)];

    public static TheoryData<Stage> Stages => [.. Enum.GetValues<Stage>()];

    [Fact]
    public void The_dashboards_use_exactly_the_provisioned_data_sources()
    {
        Assert.Equal(["postgres", "prometheus"], Sources.TextsOf("uid").Order());
        Assert.Equal(["postgres", "prometheus"], Dashboard.Queries.Select(query => query.Source).Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(PromQl))]
    public async Task A_Prometheus_query_gets_numbers_in_the_range_that_is_shown(string text)
    {
        // Half an hour on a panel of 360 pixels or more gives Grafana's least step, and four scrapes as a window.
        var range = Dashboard.Queries.First(query => query.Text == text).Range;
        var query = text.Replace("$__rate_interval", $"{4 * Scrape.TotalSeconds}s")
            .Replace("$__range", $"{range.TotalSeconds}s");

        // What the job did last may not have been scraped yet.
        var values = await Wait.ForAsync(
            () => service.AskPrometheusAsync(query, (range, Scrape)), found => found.Any(double.IsFinite));

        Assert.All(values.Where(value => !double.IsNaN(value)), value => Assert.InRange(value, 0, double.MaxValue));
    }

    [Fact]
    public void A_counter_that_moves_only_with_passes_is_read_over_several_of_the_longest()
    {
        const string Slow = @"solver_(search_legs|passes|city_loads|pass_\w+)_(total|bucket)\[(?<window>.*?)\]";
        var windows = Dashboard.Queries.SelectMany(query => Regex.Matches(query.Text, Slow)).ToList();

        Assert.NotEmpty(windows);
        Assert.All(windows, use => Assert.Equal("2m", use.Groups["window"].Value));
    }

    [Theory]
    [MemberData(nameof(Stages))]
    public void A_curve_has_a_row_at_every_stage_and_ascends_strictly(Stage stage)
    {
        var curves = service.Shown(stage).Where(panel => panel.Query.Type == "trend").ToList();

        Assert.True(curves.Count >= 2);
        Assert.All(curves, curve =>
        {
            var elapsed = curve.Rows.ConvertAll(row => (double)row[0]);
            Assert.InRange(elapsed.Count, stage >= Stage.Running ? 2 : 1, int.MaxValue);
            Assert.Equal(elapsed.Distinct().Order(), elapsed);
        });
    }

    [Theory]
    [InlineData(Stage.Running)]
    [InlineData(Stage.Finished)]
    public void A_PostgreSQL_query_gets_a_value_in_every_column(Stage stage) => Assert.All(
        service.Shown(stage),
        panel => Assert.All(
            Enumerable.Range(0, panel.Rows[0].Length),
            column => Assert.Contains(panel.Rows, row => row[column] is not DBNull)));

    [Fact]
    public void The_curves_run_on_to_the_jobs_end_at_their_last_values()
    {
        var shown = service.Shown(Stage.Finished).ToLookup(panel => panel.Query.Title, panel => panel.Rows);
        var mean = shown["Mean gain against elapsed time"].Single();

        Assert.Equal((double)shown["Mean gain"].Single()[0][0], (double)mean[^1][1], tolerance: 1e-9);
        Assert.Equal(3, shown["Best: ${input:text}"].Count());
        Assert.All(shown["Best: ${input:text}"], curve => Assert.Equal([mean[^1][0], curve[^2][1]], curve[^1]));
        var plateau = (double)mean[^1][0] - (double)mean[^2][0];
        Assert.Equal(plateau, (double)shown["Since the last gain"].Single()[0][0], tolerance: 1e-5);
    }

    [Fact]
    public void An_open_dashboard_moves_on_to_a_new_job()
    {
        var inputs = service.Shown(Stage.Rounds).Single(panel => panel.Query.Title == "Inputs").Rows;

        Assert.Equal("morning.json", Assert.Single(inputs)[0]);
    }

    [Fact]
    public void A_fleet_is_shown_by_its_cost_and_its_gain()
    {
        var shown = service.Shown(Stage.Fleet).ToLookup(panel => panel.Query.Title, panel => panel.Rows);

        var fleet = Assert.Single(shown["Inputs"].Single());
        Assert.Equal("bakery.json", fleet[0]);
        Assert.Contains("cost", fleet);
        Assert.Equal("bakery.json", Assert.Single(shown["Gain over the first tour"].Single())[0]);
    }

    [Theory]
    [InlineData(",", "any", 3, "Monday's vans")]
    [InlineData("north", "Finished", 1, "Monday's vans")]
    [InlineData("north", "Cancelled", 0, "The latest")]
    [InlineData(",", "Cancelled", 1, "UTC")]
    public async Task The_choice_of_jobs_follows_the_label_and_the_state(
        string label, string state, int jobs, string shown)
    {
        var query = (string)Dashboard.Variables.Single(variable => (string?)variable["name"] == "job")["query"]!;

        var choices = await service.AskPostgresAsync(
            query.Replace("${label:sqlstring}", $"'{label}'").Replace("${state:sqlstring}", $"'{state}'"));

        Assert.Equal(jobs + 1, choices.Count);
        Assert.Contains(choices, choice => ((string)choice[1]).Contains(shown));
    }

    [Fact]
    public void The_alerts_read_the_metrics_that_the_service_has() =>
        Assert.Equal(["JobWithoutWorkers", "NoTourNearDeadline"], service.AlertsWithoutAWorker);

    [Theory]
    [InlineData("DELETE FROM jobs")]
    [InlineData("UPDATE inputs SET best_time = 1")]
    [InlineData("SELECT share_token FROM inputs")]
    [InlineData("SELECT courier_token FROM inputs")]
    [InlineData("SELECT state FROM progress")]
    [InlineData("SELECT packed FROM cities")]
    [InlineData("SELECT walk FROM tours")]
    [InlineData("SELECT hash FROM api_keys")]
    [InlineData("SELECT body FROM webhook_calls")]
    public async Task Grafana_cannot_write_or_read_what_it_does_not_show(string statement)
    {
        var refusal = await Assert.ThrowsAsync<PostgresException>(() => service.AskPostgresAsync(statement));

        Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, refusal.SqlState);
    }

    [Fact]
    public async Task The_role_script_can_run_at_every_start()
    {
        await service.CreateGrafanaRoleAsync();

        Assert.Equal(3, (await service.AskPostgresAsync("SELECT id FROM jobs")).Count);
    }
}
