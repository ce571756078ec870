using Microsoft.Playwright;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests.Browser;

/// <summary>No tick is lost between the phone and the server, whatever stands between them.</summary>
public sealed class CourierConnectionTests(Server server, Chromium chromium) : PhoneTest(server, chromium)
{
    [Fact]
    public async Task Behind_a_TLS_proxy_the_page_reloads_without_a_signal_and_outlasts_the_proxys_refusals()
    {
        await using var proxy = new TlsProxy(Chromium.NetworkHost, Server.Url);
        await proxy.StartAsync();
        await SetOutAsync("08:10", proxy.Url);
        await Expect(Page.GetByText("Do not reload")).ToHaveCountAsync(0);
        await Wait.UntilAsync(() => Page.EvaluateAsync<bool>(
            "async () => !!navigator.serviceWorker.controller && !!await caches.match(location.href)"));

        await proxy.StopAsync();
        await Button("Delivered").TapAsync();
        await Page.ReloadAsync();
        await Expect(Page.GetByText("No connection. Your ticks are kept")).ToBeVisibleAsync();

        proxy.Refuse(502);
        await proxy.StartAsync();
        foreach (var status in new[] { 403, 404, 429, 502 })
        {
            proxy.Refuse(status);
            await Page.ReloadAsync();
            await Expect(Page.GetByText($"answered with error {status}. You can carry on")).ToBeVisibleAsync();
            await Expect(NextStop).ToContainTextAsync("2 of 3C");
        }

        proxy.Refuse(null);
        await ServerHasTicksAsync(0);
        await Expect(Page.GetByText("You can carry on")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Over_plain_HTTP_the_courier_is_warned_of_a_reload_and_can_report()
    {
        await SetOutAsync("08:10", Server.Url.Replace("127.0.0.1", Chromium.NetworkHost));

        await Expect(Page.GetByText("Do not reload or close this page without a signal")).ToBeVisibleAsync();
        await Button("Delivered").TapAsync();
        await ServerHasTicksAsync(0);
    }

    [Fact]
    public async Task The_ticks_that_a_revoked_link_could_not_send_are_shown_and_go_with_the_next_link()
    {
        await SetOutAsync("08:10");
        await Page.Context.SetOfflineAsync(true);
        await Button("Delivered").TapAsync();
        using var revoked = await Server.Owner.DeleteAsync(
            $"/api/jobs/{Job}/inputs/1/map/share", TestContext.Current.CancellationToken);

        await Page.Context.SetOfflineAsync(false);
        await Expect(Page.Locator(".unsent-reports li")).ToHaveTextAsync(["A: delivered at 08:10"]);
        await Page.ReloadAsync();
        await Expect(Page.Locator(".unsent-reports li")).ToHaveTextAsync(["A: delivered at 08:10"]);

        await Page.GotoAsync($"/courier/{await Server.ShareAsync(Job, courier: true)}");
        await ServerHasTicksAsync(0);
    }

    [Fact]
    public async Task Two_tabs_without_a_signal_keep_each_others_ticks()
    {
        await SetOutAsync("08:10");
        var other = await NewTabAsync(Page.Context, Page.Url);
        await Expect(other.Locator(".next-stop")).ToContainTextAsync("1 of 3A");
        await Page.Context.SetOfflineAsync(true);

        await Button("Delivered").TapAsync();
        await Expect(other.Locator(".next-stop")).ToContainTextAsync("2 of 3C");
        await other.GetByRole(AriaRole.Button, new() { Name = "Could not deliver" }).TapAsync();
        await Expect(NextStop).ToContainTextAsync("3 of 3B");

        await Page.Context.SetOfflineAsync(false);
        await ServerHasTicksAsync(0, 2);
    }

    [Fact]
    public async Task Reports_that_release_1_1_left_on_the_phone_are_sent_and_a_bad_one_takes_no_other_with_it()
    {
        await SetOutAsync("08:10");
        await Page.EvaluateAsync("""
            () => localStorage.setItem(`solver.unsent.api/shared/${location.pathname.split("/").at(-1)}`,
              JSON.stringify([0, 99, 2].map((stop) => ({ kind: "delivered", stop, time: 29400 + stop }))))
            """);

        await Page.ReloadAsync();

        await ServerHasTicksAsync(0, 2);
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("there is no stop 99");
        await Button("OK").TapAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(0);
    }

    protected override bool IsExpected(string url) =>
        base.IsExpected(url) || new Uri(url).Host == Chromium.NetworkHost;
}
