using Npgsql;
using Solver.Deployment.Tests.Manifests;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Dashboards;

public sealed class DashboardTests(MonitoredService service) : IClassFixture<MonitoredService>
{
    public static TheoryData<string> PromQl => Dashboard.QueriesOf("prometheus");

    public static TheoryData<string> Sql => Dashboard.QueriesOf("postgres");

    [Fact]
    public void The_dashboards_use_exactly_the_provisioned_data_sources()
    {
        var provisioned = Yaml.Read("deploy/grafana/provisioning/datasources/datasources.yml").Single().TextsOf("uid");

        Assert.Equal(["postgres", "prometheus"], provisioned.Order());
        Assert.Equal(provisioned.Order(), Dashboard.Queries().Select(query => query.Source).Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(PromQl))]
    public async Task A_Prometheus_query_gets_numbers(string query)
    {
        query = query.Replace("$__rate_interval", "10m").Replace("$__range", "10m");

        // What the job did last may not have been scraped yet.
        var values = await Wait.ForAsync(() => service.AskPrometheusAsync(query), found => found.Any(double.IsFinite));

        Assert.All(values, value => Assert.InRange(value, 0, double.MaxValue));
    }

    [Theory]
    [MemberData(nameof(Sql))]
    public async Task A_PostgreSQL_query_gets_a_value_in_every_column(string query)
    {
        var rows = await AskAsync(query);

        Assert.NotEmpty(rows);
        Assert.All(
            Enumerable.Range(0, rows[0].Length), column => Assert.Contains(rows, row => row[column] is not DBNull));
    }

    [Fact]
    public async Task The_curve_of_the_mean_gain_ends_at_the_mean_gain()
    {
        var queries = Dashboard.Queries().Select(query => query.Text).ToList();
        var curve = await AskAsync(queries.Single(query => query.Contains("AS \"Mean gain\"")));
        var mean = await AskAsync(queries.Single(query => query.Contains("::float8 AS gain")));

        Assert.Equal((double)mean[0][0], (double)curve[^1][1], tolerance: 1e-9);
    }

    [Theory]
    [InlineData("DELETE FROM jobs")]
    [InlineData("UPDATE inputs SET best_time = 1")]
    [InlineData("SELECT share_token FROM inputs")]
    [InlineData("SELECT packed FROM cities")]
    [InlineData("SELECT walk FROM tours")]
    public async Task Grafana_cannot_write_or_read_what_it_does_not_show(string statement)
    {
        var refusal = await Assert.ThrowsAsync<PostgresException>(() => service.AskPostgresAsync(statement));

        Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, refusal.SqlState);
    }

    [Fact]
    public async Task The_role_script_can_run_at_every_start()
    {
        await service.CreateGrafanaRoleAsync();

        Assert.Single(await service.AskPostgresAsync("SELECT id FROM jobs"));
    }

    /// <summary>Fills in the dashboard's variables as Grafana would, and runs the query.</summary>
    private async Task<List<object[]>> AskAsync(string query)
    {
        var chosen = (await service.AskPostgresAsync("SELECT job_id, id FROM inputs WHERE name = 'input_2.txt'"))[0];
        return await service.AskPostgresAsync(
            query.Replace("${job:sqlstring}", $"'{chosen[0]}'").Replace("${input:sqlstring}", $"'{chosen[1]}'"));
    }
}
