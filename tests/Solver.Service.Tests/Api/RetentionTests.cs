using System.Net;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Solver.Api.Cluster;
using Solver.Api.Contracts;
using Solver.Api.Days;
using Solver.Cli.Service;
using Solver.Days.Examples;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Service.Tests.Days;

namespace Solver.Service.Tests.Api;

public sealed class RetentionTests(Servers servers)
{
    private static readonly TimeSpan Month = TimeSpan.FromDays(30);
    private static readonly DateTime LongAgo = DateTime.UtcNow.AddDays(-40);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Only_what_has_long_been_over_and_untouched_goes_and_only_if_the_operator_asks(bool onPostgres)
    {
        using var data = new TempFolder();
        var postgres = onPostgres ? await servers.NewDatabaseAsync() : null;
        Task<LocalService> StartAsync(TimeSpan? retention) =>
            LocalService.StartAsync(ServiceRole.Api, postgres, dataFolder: data.Path, retention: retention);
        await using (var filling = await StartAsync(retention: null))
        {
            await AddJobAsync(filling, "old", endedAt: LongAgo, InputFile.Endless(1));
            await AddJobAsync(filling, "recent", endedAt: DateTime.UtcNow.AddDays(-29), InputFile.Sample());
            await AddJobAsync(filling, "open", endedAt: null, InputFile.Sample());
            var driven = await AddJobAsync(filling, "still driven", endedAt: LongAgo, InputFile.Sample());
            await filling.Store.WriteAsync(db => ReportAsync(db, driven), Cancellation);
            var earlier = await AddJobAsync(filling, "driven under 1.1", endedAt: LongAgo, InputFile.Sample());
            await filling.Store.WriteAsync(db => ReportAsRelease11Async(db, earlier), Cancellation);
            await AddDayAsync(filling, "old", daysAgo: 33, changedAt: LongAgo);
            await AddDayAsync(filling, "planned early", daysAgo: 30, changedAt: LongAgo);
            await AddDayAsync(filling, "edited late", daysAgo: 40, changedAt: DateTime.UtcNow);
        }

        await using (var keeping = await StartAsync(retention: null))
        {
            Assert.DoesNotContain(keeping.Get<IEnumerable<IHostedService>>(), chore => chore is Retention);
            Assert.Equal((5, 3), ((await JobNamesAsync(keeping)).Count, (await DayNamesAsync(keeping)).Count));
        }

        await using var service = await StartAsync(Month);
        await Wait.ForAsync(
            () => service.Store.ReadAsync(db => db.Problems.CountAsync(Cancellation), Cancellation), left => left == 1);

        Assert.Equal(["driven under 1.1", "still driven", "open", "recent"], await JobNamesAsync(service));
        Assert.Equal(["planned early", "edited late"], await DayNamesAsync(service));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_link_can_be_given_an_expiry_and_the_next_one_is_another(bool courier)
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var share = $"/api/jobs/{await service.Api.SubmitAsync([InputFile.Sample()])}/inputs/1/map/share?courier=";
        async Task<SharedLink> MakeAsync(string query) =>
            await ApiClient.ReadAsync<SharedLink>(await service.Api.SendAsync("PUT", share + query));
        Task<HttpResponseMessage> OpenAsync(SharedLink link) =>
            service.Api.SendAsync("GET", $"/api/shared/{link.Token}/city");
        var other = await MakeAsync($"{!courier}");
        var lasting = await MakeAsync($"{courier}");

        var forAWeek = await MakeAsync($"{courier}&expiresIn=7d");
        Assert.Equal(forAWeek, await MakeAsync($"{courier}"));
        Assert.Equal(HttpStatusCode.OK, (await OpenAsync(forAWeek)).StatusCode);
        await MakeAsync($"{courier}&expiresIn=1ms");
        await Wait.ForAsync(() => OpenAsync(lasting), answer => answer.StatusCode == HttpStatusCode.NotFound);
        var next = await MakeAsync($"{courier}");

        Assert.Equal((lasting.Token, null, null), (forAWeek.Token, lasting.ExpiresAt, next.ExpiresAt));
        Assert.Equal(7, (forAWeek.ExpiresAt - DateTime.UtcNow)!.Value.TotalDays, tolerance: 0.1);
        await ApiClient.RefusedAsync(OpenAsync(lasting), HttpStatusCode.NotFound, "has expired");
        Assert.Equal(HttpStatusCode.OK, (await OpenAsync(next)).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await OpenAsync(other)).StatusCode);
        await ApiClient.RefusedAsync(
            service.Api.SendAsync("PUT", $"{share}{courier}&expiresIn=7"), HttpStatusCode.BadRequest, "'7'");
    }

    private static async Task<Guid> AddJobAsync(LocalService service, string name, DateTime? endedAt, InputFile input)
    {
        var id = await service.Api.SubmitAsync([input], $"10m&name={name}");
        if (endedAt is not null)
        {
            await service.Api.CancelAsync(id);
            await service.Store.WriteAsync(
                db => db.Jobs.Where(job => job.Id == id)
                    .ExecuteUpdateAsync(set => set.SetProperty(job => job.EndedAt, endedAt), Cancellation),
                Cancellation);
        }

        return id;
    }

    private static async Task ReportAsync(SolverDb db, Guid job)
    {
        var input = await db.Inputs.SingleAsync(input => input.JobId == job, Cancellation);
        db.Events.Add(new() { InputId = input.Id, Number = 1, Body = "{}", RecordedAt = DateTime.UtcNow });
    }

    private static async Task ReportAsRelease11Async(SolverDb db, Guid job)
    {
        var input = await db.Inputs.SingleAsync(input => input.JobId == job, Cancellation);
        db.Progress.Add(new() { InputId = input.Id, State = "{}", UpdatedAt = DateTime.UtcNow });
    }

    private static async Task AddDayAsync(LocalService service, string name, int daysAgo, DateTime changedAt)
    {
        var day = new ExampleTown(1).MakeDay(2, 1, DateOnly.FromDateTime(DateTime.UtcNow.AddDays(-daysAgo)), "UTC");
        var named = day with { Terms = day.Terms with { Name = name } };
        await service.Api.SendAsync("POST", "/api/days", Depot.Json(named));
        await service.Store.WriteAsync(
            db => db.Days.Where(row => row.Name == name)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.ChangedAt, changedAt), Cancellation),
            Cancellation);
    }

    private static async Task<List<string?>> JobNamesAsync(LocalService service) =>
        [.. (await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs.Select(job => job.Name)];

    private static async Task<List<string>> DayNamesAsync(LocalService service) =>
        [.. (await service.Api.GetAsync<DayPage>("/api/days")).Days.Select(day => day.Name)];
}
