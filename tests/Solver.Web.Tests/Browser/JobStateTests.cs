using System.IO.Pipelines;
using System.Net.Http.Headers;
using System.Text;
using Microsoft.Playwright;
using Solver.Api.Contracts;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>What the pages say of a job's state, to every viewer.</summary>
public sealed class JobStateTests(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private string NetworkUrl => Server.Url.Replace("127.0.0.1", Chromium.NetworkHost);

    [Fact]
    public async Task Seven_tabs_load_over_plain_HTTP_and_a_second_viewer_sees_the_job_end_reopen_and_go()
    {
        var job = await Server.SubmitAsync(("endless.txt", Inputs.Endless));
        await OpenAsync($"{NetworkUrl}/jobs/{job}", signedIn: false, phone: true);
        Assert.False(await Page.EvaluateAsync<bool>("isSecureContext"));
        await Field("API key").FillAsync(Server.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(StateOn(Page)).ToHaveTextAsync("Solving");

        // A browser has six connections to a server.
        List<IPage> others = [];
        while (others.Count < 6)
        {
            others.Add(await NewTabAsync(Page.Context, Page.Url));
            await Expect(StateOn(others[^1])).ToHaveTextAsync("Solving");
        }

        await Button("Cancel").ClickAsync();
        await Task.WhenAll(others.Select(tab => Expect(StateOn(tab)).ToHaveTextAsync("Cancelled")));
        var viewer = others[0];
        await Task.WhenAll(others.Skip(1).Select(tab => tab.CloseAsync()));
        await Button("More time").ClickAsync();
        await Radio("30 min").CheckAsync();
        await Button("Add").ClickAsync();
        await Expect(StateOn(viewer)).ToHaveTextAsync("Solving");
        await Server.DeleteAsync(job);
        await Expect(viewer.GetByText("the job or day was deleted")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_file_that_arrives_after_the_deadline_is_solved_with_more_time()
    {
        var key = $"{Guid.NewGuid()}";
        var body = new Pipe();
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/jobs?time=0.1s")
        {
            Headers = { { "Idempotency-Key", key } },
            Content = new StreamContent(body.Reader.AsStream()),
        };
        request.Content.Headers.ContentType = MediaTypeHeaderValue.Parse("multipart/form-data; boundary=slow");
        var posted = Server.Owner.SendAsync(request, Stop);
        // The client holds back a request that is shorter than its buffer, and what precedes a part is passed over.
        await body.Writer.WriteAsync(Encoding.ASCII.GetBytes(new string(' ', 10_000)), Stop);
        var list = await Wait.ForAsync(
            () => Server.GetAsync<JobPage>($"/api/jobs?idempotencyKey={key}"),
            page => page.Jobs is [{ EndedAt: not null }]);
        await OpenAsync($"/jobs/{list.Jobs[0].Id}");
        await Expect(Button("More time")).ToBeVisibleAsync();

        const string Head = "\r\n--slow\r\nContent-Disposition: form-data; name=files; filename=late.txt\r\n\r\n";
        await body.Writer.WriteAsync(Encoding.ASCII.GetBytes($"{Head}{Inputs.Sample}\r\n--slow--\r\n"), Stop);
        await body.Writer.CompleteAsync();
        using var accepted = (await posted).EnsureSuccessStatusCode();

        await Expect(Page.Locator(".fault"))
            .ToHaveTextAsync("late.txt: no tour: the time ran out firstGive the job more time to find one.");
        await Button("More time").ClickAsync();
        await Radio("30 min").CheckAsync();
        await Button("Add").ClickAsync();
        await Expect(Page.Locator(".inputs")).ToContainTextAsync("387 s");
        await Expect(StateOn(Page)).ToHaveTextAsync("Finished");
    }

    [Fact]
    public async Task A_job_whose_inputs_failed_does_not_look_like_a_success()
    {
        var failed = await Server.SubmitAsync(("a.txt", "5"), ("b.txt", "5"));
        var mixed = await Server.SubmitAsync(("a.txt", "5"), ("b.txt", Inputs.Sample));
        var solved = await Server.SolveAsync("a.txt", Inputs.Sample);
        await OpenAsync("/");
        ILocator EntryOf(Guid job) => Page.Locator($".jobs a[href='/jobs/{job}']");

        await Expect(EntryOf(failed).Locator(".badge")).ToHaveTextAsync("Failed");
        await Expect(EntryOf(mixed).Locator(".badge")).ToHaveTextAsync("Partly failed");
        await Expect(EntryOf(solved).Locator(".badge")).ToHaveTextAsync("Finished");

        await EntryOf(failed).ClickAsync();
        await Expect(StateOn(Page)).ToHaveTextAsync("Failed");
        await Expect(Page.Locator(".fault small").First).ToContainTextAsync("Correct the file");
        await Expect(Page.Locator("main")).Not.ToContainTextAsync("more time", new() { IgnoreCase = true });
    }

    [Fact]
    public async Task A_tab_out_of_view_catches_up_when_it_is_shown_again()
    {
        var job = await Server.SolveAsync("a.txt", Inputs.Sample);
        await OpenAsync($"/jobs/{job}", phone: true);
        await Expect(StateOn(Page)).ToHaveTextAsync("Finished");
        // A browser without a window shows all its tabs, so the page is told otherwise. Only its polling asks.
        await Page.EvaluateAsync(
            """
            () => new Promise(paused => Object.defineProperty(document, "hidden", {
              configurable: true,
              get() {
                paused();
                return true;
              },
            }))
            """);
        await Server.DeleteAsync(job);

        await Page.EvaluateAsync("delete document.hidden; document.dispatchEvent(new Event('visibilitychange'))");

        await Expect(Page.GetByText("the job or day was deleted")).ToBeVisibleAsync();
    }

    protected override bool IsExpected(string url) => base.IsExpected(url) || url.Contains(NetworkUrl);

    private static ILocator StateOn(IPage tab) => tab.Locator(".job-head .badge");
}
