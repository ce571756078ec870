using System.Net;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Routes;

public sealed class ErrorPageTests(Server server)
{
    private const string Browser = "text/html,application/xhtml+xml,*/*;q=0.8";
    private const string Page = "text/html";
    private const string Problem = "application/problem+json";

    [Theory]
    [InlineData("/nope", Browser, true, HttpStatusCode.NotFound, Page)]
    [InlineData("/courier/cut/short", Browser, false, HttpStatusCode.NotFound, Page)]
    [InlineData("/swagger/nope", Browser, true, HttpStatusCode.NotFound, Page)]
    [InlineData("/swagger", Browser, false, HttpStatusCode.Unauthorized, Page)]
    [InlineData("/hangfire", Browser, false, HttpStatusCode.Unauthorized, Page)]
    [InlineData("/nope", "*/*", true, HttpStatusCode.NotFound, Problem)]
    [InlineData("/nope", "application/json", false, HttpStatusCode.Unauthorized, Problem)]
    [InlineData("/api/nope", Browser, true, HttpStatusCode.NotFound, Problem)]
    [InlineData("/api/jobs", Browser, false, HttpStatusCode.Unauthorized, Problem)]
    public async Task A_browser_gets_the_app_where_a_program_gets_problem_details(
        string path, string accept, bool hasKey, HttpStatusCode status, string type)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { { "Accept", accept } } };
        var client = hasKey ? server.Owner : server.Stranger;

        using var response = await client.SendAsync(request, TestContext.Current.CancellationToken);

        Assert.Equal((status, type), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Equal(type == Page, response.Headers.Contains("Content-Security-Policy"));
    }
}
