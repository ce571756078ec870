using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Solver.Core.Contest;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>The pages on the real stack, as workers come and go. They run beside the other browser tests.</summary>
[Collection(nameof(ClusterPageTests))]
public sealed class ClusterPageTests(ClusterServer cluster, Chromium chromium)
    : BrowserTest(cluster, chromium), IClassFixture<ClusterServer>
{
    private const long SmallHeapBytes = 48 << 20;

    private ILocator Cards => Page.Locator(".workers > li");

    private ILocator JobState => Page.Locator(".job-head .badge");

    [Fact]
    public async Task The_page_of_the_workers_goes_from_none_to_several_and_back_without_a_reload()
    {
        await OpenAsync("/workers");
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Name = "No workers" })).ToBeVisibleAsync();

        await using var small = await cluster.StartWorkerAsync();
        await using var large = await cluster.StartWorkerAsync(threads: 2);
        await Expect(CardOf(small)).ToContainTextAsync(new Regex("· 1 thread ·.*Idle"));
        await Expect(CardOf(large)).ToContainTextAsync(new Regex("· 2 threads ·.*Idle"));
        await Expect(Page.GetByText("0 of 3 threads busy")).ToBeVisibleAsync();
        await Expect(Page.GetByText("No workers")).ToHaveCountAsync(0);

        var job = await cluster.SubmitAsync(("endless.txt", Inputs.Endless));
        await Expect(Cards.GetByRole(AriaRole.Link, new() { Name = "endless.txt" }).First)
            .ToHaveAttributeAsync("href", $"/jobs/{job}");
        await cluster.DeleteAsync(job);

        await large.TerminateAsync();
        await Expect(Cards).ToHaveCountAsync(1);
        await Expect(CardOf(small)).ToBeVisibleAsync();
        await small.TerminateAsync();
        await Expect(Page.GetByText("No workers")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_worker_that_is_set_aside_says_why_in_either_language_and_a_healthy_one_does_not()
    {
        await using var sick = await cluster.StartWorkerAsync(heapBytes: SmallHeapBytes);
        var city = Inputs.TextOf(CityGenerator.Generate(new(2400, 2400, 20), 1));
        var job = await cluster.SubmitAsync(("large.txt", city));
        await OpenAsync($"/jobs/{job}", phone: true);
        await Expect(Page.GetByRole(AriaRole.Alert))
            .ToContainTextAsync($"/{sick.Id} is set aside: large.txt: out of memory");
        await cluster.DeleteAsync(job);

        await Link("Workers").ClickAsync();
        await using var healthy = await cluster.StartWorkerAsync();
        await Expect(CardOf(healthy)).ToContainTextAsync("Idle");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(1);
        await Expect(CardOf(sick).GetByRole(AriaRole.Alert))
            .ToContainTextAsync(new Regex(@"Set aside: large.txt: out of memory: .* \d+ MB"));
        Assert.Equal(375, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Button("中文").ClickAsync();
        await Expect(CardOf(sick).GetByRole(AriaRole.Alert)).ToContainTextAsync("已暂停使用：large.txt：内存不足");
        await Task.WhenAll(sick.TerminateAsync(), healthy.TerminateAsync());
    }

    [Fact]
    public async Task A_job_cancelled_before_its_first_tour_gets_more_time_and_its_pause_does_not_count()
    {
        var job = await cluster.SubmitAsync(("endless.txt", Inputs.Endless));
        await OpenAsync($"/jobs/{job}");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("No worker is connected");
        await Button("Cancel").ClickAsync();
        await Expect(Page.Locator(".inputs .badge")).ToHaveTextAsync("No tour");
        await Expect(Page.Locator(".fault small")).ToHaveTextAsync("Give the job more time to find one.");
        await Expect(Page.Locator("main")).Not.ToContainTextAsync(new Regex("[Cc]orrect"));

        // All of that was three hours ago.
        await cluster.RunSqlAsync(
            $"""
            UPDATE jobs SET created_at = created_at - interval '3 hours' WHERE id = '{job}';
            UPDATE job_states SET entered_at = entered_at - interval '3 hours' WHERE job_id = '{job}';
            """);
        await using var worker = await cluster.StartWorkerAsync();
        await Button("More time").ClickAsync();
        await Radio("30 min").CheckAsync();
        await Button("Add").ClickAsync();
        await cluster.WaitAsync(job, view => view.Inputs[0].BestTime < view.Inputs[0].FirstTime);
        await Button("Cancel").ClickAsync();

        await Expect(JobState).ToHaveTextAsync("Cancelled");
        await Expect(Page.Locator(".figures .card").First).ToHaveTextAsync(new Regex(@"^Took\d\d:\d\d$"));
        await Link("Map of endless.txt").ClickAsync();
        await Radio("Compare").CheckAsync();
        await Expect(Page.Locator(".panel option").Nth(1)).ToHaveTextAsync(new Regex(@"found after \d+ (s|min)"));
        await worker.TerminateAsync();
    }

    private ILocator CardOf(ChildProcess worker) => Cards.Filter(
        new() { Has = Page.GetByRole(AriaRole.Heading, new() { NameRegex = new($@"\b{worker.Id}$") }) });
}
