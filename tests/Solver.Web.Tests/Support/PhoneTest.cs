using Microsoft.Playwright;
using Solver.Api.Dispatch;

namespace Solver.Web.Tests.Support;

/// <summary>A browser test of a courier on <see cref="Inputs.Round"/>, whose order is A, C, B.</summary>
public abstract class PhoneTest(Server server, Chromium chromium) : BrowserTest(server, chromium)
{
    protected Guid Job { get; private set; }

    protected ILocator NextStop => Page.Locator(".courier > .next-stop");

    protected ILocator LastReport => Page.Locator(".last-report");

    /// <summary>Solves the round, and opens its courier's link at a time of day.</summary>
    protected async Task SetOutAsync(string timeOfDay, string origin = "")
    {
        Job = await Server.SolveAsync("street.json", Inputs.Round);
        var token = await Server.ShareAsync(Job, courier: true);
        await OpenAsync($"{origin}/courier/{token}", signedIn: false, phone: true);
        await SetClockAsync(timeOfDay);
        await Expect(NextStop).ToContainTextAsync("1 of 3A");
    }

    protected Task SetClockAsync(string timeOfDay) => Page.Clock.SetFixedTimeAsync($"2030-05-06T{timeOfDay}:00Z");

    /// <summary>Waits until the server has ticks of exactly these stops.</summary>
    protected Task ServerHasTicksAsync(params int[] stops) => TestKit.Wait.ForAsync(
        async () => (await Server.GetAsync<ProgressView>($"/api/jobs/{Job}/inputs/1/map/progress")).Progress.Ticks,
        ticks => ticks.Select(tick => tick.Stop).SequenceEqual(stops));
}
