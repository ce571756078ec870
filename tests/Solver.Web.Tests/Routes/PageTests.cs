using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Pages;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Routes;

public sealed class PageTests(Server server)
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("/")]
    [InlineData("/plan")]
    [InlineData("/import")]
    [InlineData("/jobs/any/inputs/1/courier")]
    [InlineData("/courier/any")]
    public async Task Every_page_comes_without_the_key_and_under_a_strict_policy(string path)
    {
        using var response = await server.Stranger.GetAsync(path, Stop);

        Assert.Contains("<div id=\"app\">", await response.Content.ReadAsStringAsync(Stop));
        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none';", policy);
        Assert.DoesNotContain("unsafe", policy);
    }

    [Fact]
    public async Task Without_the_built_app_the_front_page_says_how_to_build_it()
    {
        using var empty = new TempFolder();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        await using var app = builder.Build();
        app.MapPages(empty.Path);
        await app.StartAsync(Stop);

        using var response = await server.Stranger.GetAsync(app.Urls.Single(), Stop);

        Assert.Equal(HttpStatusCode.NotImplemented, response.StatusCode);
        Assert.Contains("make serve", await response.Content.ReadAsStringAsync(Stop));
    }
}
