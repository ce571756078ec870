using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Jobs;

namespace Solver.Service.Tests.Api;

public sealed class FindingJobsTests(Servers servers)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Jobs_are_found_by_name_labels_state_and_date(bool onPostgres)
    {
        var postgres = onPostgres ? await servers.NewDatabaseAsync() : null;
        await using var service = await LocalService.StartAsync(ServiceRole.Api, postgres);
        var api = service.Api;
        var final = await api.SubmitAsync([InputFile.Sample()], "10m&name=+Über+100%25_Final+&label=pk,队&label=pk");
        var trial = await api.SubmitAsync([InputFile.Sample()], "10m&name=100+trials&label=pk");
        var unnamed = await api.SubmitAsync([InputFile.Sample("Harbour.txt")]);
        var middle = (await api.CancelAsync(trial)).CreatedAt;
        var inChina = new DateTimeOffset(middle).ToOffset(TimeSpan.FromHours(8));
        (string Query, Guid[] Jobs)[] cases =
        [
            ("name=&label=&state=&since=", [unnamed, trial, final]),
            ("name=fINAL", [final]),
            ("name=Über", [final]),
            ("name=100%25_", [final]),
            ("name=harb", [unnamed]),
            ("label=pk", [trial, final]),
            ("label=pk&label=队", [final]),
            ("label=p", []),
            ("state=cancelled", [trial]),
            ("state=queued,+finished&label=pk", [final]),
            ($"since={middle:O}", [unnamed, trial]),
            ($"before={inChina:O}", [final]),
            ("since=2020-01-31&before=2020-02-01T09:00", []),
        ];

        foreach (var (query, jobs) in cases)
        {
            var page = await api.GetAsync<JobPage>($"/api/jobs?{query}");
            Assert.True(jobs.SequenceEqual(page.Jobs.Select(job => job.Id)) && page.Total == jobs.Length, query);
        }

        var job = await api.JobAsync(final);
        var summary = (await api.GetAsync<JobPage>("/api/jobs")).Jobs[^1];
        Assert.Equal(("Über 100%_Final", "pk 队"), (job.Name, string.Join(' ', job.Labels)));
        Assert.Equal((job.Name, "pk 队"), (summary.Name, string.Join(' ', summary.Labels)));
    }

    [Fact]
    public async Task A_filter_or_a_name_that_cannot_be_understood_is_refused()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        (string Request, string Cause)[] cases =
        [
            ("GET state=done", "'done' is not a job's state"),
            ("GET state=1", "'1' is not a job's state"),
            ("GET since=01/02/2027", "'01/02/2027' is not a date"),
            ("GET before=2027-02-30", "is not a date"),
            ("GET name=a%00", "one line"),
            ("POST name=a%0Ab", "one line"),
            ($"POST label={string.Join(',', Enumerable.Range(1, 21))}", "up to 20 labels"),
        ];

        foreach (var (request, cause) in cases)
        {
            var words = request.Split(' ');
            var answer = service.Api.SendAsync(words[0], $"/api/jobs?{words[1]}", ApiClient.Form(InputFile.Sample()));
            await ApiClient.RefusedAsync(answer, HttpStatusCode.BadRequest, cause);
        }

        Assert.Empty((await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs);
    }

    [Fact]
    public async Task A_misspelt_parameter_is_named_and_the_request_still_works()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        static string? NamedBy(HttpResponseMessage answer) =>
            answer.Headers.TryGetValues(ProblemAnswers.IgnoredParametersHeader, out var names) ? names.Single() : null;

        using var form = ApiClient.Form(InputFile.Sample());
        using var submitted = await service.Api.SendAsync("POST", "/api/jobs?tiem=5m", form);
        var accepted = await ApiClient.ReadAsync<JobAccepted>(submitted, HttpStatusCode.Accepted);
        using var listed = await service.Api.SendAsync("GET", "/api/jobs?PAGE=1&lable=a&%0D%0Aü=b");
        using var refused = await service.Api.SendAsync("POST", $"/api/jobs/{accepted.Id}/extend?Time_=5m&id=1");
        using var spelt = await service.Api.SendAsync("GET", "/api/jobs?pageSize=1");

        Assert.Equal(
            ["The query parameter 'tiem' was ignored. This route takes: time, gap, patience, name, label."],
            accepted.Notices);
        var page = await ApiClient.ReadAsync<JobPage>(listed);
        Assert.Equal((1, 2), (page.Total, page.Notices.Count));
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        Assert.Equal(
            ["tiem", "lable, %0D%0A%C3%BC", "Time_, id", null],
            new[] { submitted, listed, refused, spelt }.Select(NamedBy));
    }

    [Fact]
    public async Task Every_route_knows_the_query_parameters_that_the_OpenAPI_document_lists()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var document = await service.Api.GetAsync<JsonNode>("/openapi/v1.json");
        var routes = service.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .ToLookup(route => route.Metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName);

        var operations = document["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject(), (_, each) => each.Value!);

        Assert.All(operations, operation => Assert.Equal(
            (operation["parameters"]?.AsArray() ?? []).Where(parameter => (string?)parameter!["in"] == "query")
                .Select(parameter => (string)parameter!["name"]!).Order(),
            IgnoredParameters.KnownTo(routes[(string)operation["operationId"]!].Single()).Order()));
    }
}
