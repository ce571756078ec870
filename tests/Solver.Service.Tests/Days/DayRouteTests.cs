using System.IO.Compression;
using System.Net;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Days;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Views;
using Solver.Roads.Setup;
using Solver.TestKit.Roads;
using static System.Net.HttpStatusCode;

namespace Solver.Service.Tests.Days;

public sealed class DayRouteTests(Servers servers)
{
    private static readonly byte[] Pixels = [0xFF, 0xC0, 0, 8, 8, 0, 1, 0, 1, 1, 0xFF, 0xDA, 0, 2, 7, 0xFF, 0xD9];

    [Fact]
    public async Task Of_edits_made_at_once_through_two_servers_one_is_taken_and_a_repeat_changes_nothing()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var one = await new Depot(postgres).StartAsync();
        await using var other = await new Depot(postgres).StartAsync();
        await one.MakeAsync(Depot.Town(10, 2));
        other.Day = one.Day;
        var requests = Enumerable.Range(1, 8)
            .Select(order => new EditRequest(1, new MoveOrder(order, 1), Guid.NewGuid())).ToList();

        var answers = await Task.WhenAll(
            requests.Select((request, index) => (index % 2 == 0 ? one : other).PostAsync("/edits", request)));
        var winner = requests[Array.FindIndex(answers, answer => answer.IsSuccessStatusCode)];
        var repeat = await ApiClient.ReadAsync<EditResult>(await other.PostAsync("/edits", winner));

        Assert.Equal(7, answers.Count(answer => answer.StatusCode == Conflict));
        Assert.Equal((2, 1), (repeat.Board.PlanVersion, repeat.Board.Vans[0].Open.Count));
    }

    [Fact]
    public async Task A_day_that_is_deleted_and_made_again_with_its_id_is_the_new_one_on_every_server()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var one = await new Depot(postgres).StartAsync();
        await using var other = await new Depot(postgres).StartAsync();
        await one.MakeAsync(Depot.Town(10, 2));
        await one.BoardAsync();

        await other.Api.SendAsync("DELETE", one.Day);
        await other.Api.SendAsync("POST", one.Day.Replace("days/", "days?id="), Depot.Json(Depot.Town(3, 1)));

        Assert.Equal(3, (await one.BoardAsync()).Orders.Count);
    }

    [Fact]
    public async Task A_body_that_could_be_misread_is_refused_with_its_place()
    {
        await using var depot = await new Depot().StartAsync();
        await depot.MakeAsync(Depot.Town(5, 1));
        const string Door = """ "name": "A", "location": {"latitude": 50, "longitude": 10}""";
        static string Adding(string door) =>
            $$"""{"kind": "addOrders", "orders": [{"number": "1", "dropOff": { {{door}} } }]}""";
        (string Edit, HttpStatusCode Status, string Cause)[] cases =
        [
            (Adding($"{Door}, \"windwos\": []"), BadRequest, "dropOff.windwos"),
            (Adding(""" "name": "A", "location": {"latitude": 50}"""), BadRequest, "dropOff.location"),
            (Adding($"{Door}, \"windows\": null"), BadRequest, "dropOff.windows"),
            (Adding($"{Door}, \"service\": -1"), UnprocessableEntity, "order 1: dropOff.service: is -1"),
            ("""{"kind": "addOrders", "orders": [null]}""", UnprocessableEntity, "orders: must not be empty"),
            ("""{"order": 1}""", BadRequest, "kind"),
            ("""{"order": 1, "kind": "move"}""", BadRequest, "edit"),
        ];

        foreach (var (edit, status, cause) in cases)
        {
            var json = $$"""{"planVersion": 1, "edit": {{edit}} }""";
            var body = new StringContent(json, Encoding.UTF8, "application/json");
            await ApiClient.RefusedAsync(depot.Api.SendAsync("POST", $"{depot.Day}/edits", body), status, cause);
        }

        Assert.Equal(1, (await depot.BoardAsync()).Version);
    }

    [Fact]
    public async Task A_link_opens_only_its_own_subject_until_it_is_revoked_or_expires()
    {
        await using var depot = await DispatchedAsync();
        var vans = await depot.TokensAsync("vans");
        var orders = await depot.TokensAsync("orders");
        async Task<HttpStatusCode> StatusAsync(string path) => (await depot.Stranger.SendAsync("GET", path)).StatusCode;

        Assert.Equal(NotFound, await StatusAsync($"/api/vans/{orders[1]}"));
        Assert.Equal(NotFound, await StatusAsync($"/api/tracking/{vans[1]}"));
        Assert.Equal(NotFound, await StatusAsync($"/api/shared/{vans[1]}/progress"));
        foreach (var path in new[] { "", "/log", "/export.xlsx", "/orders/1/offers", $"/vans/1/pictures/{Guid.Empty}" })
        {
            var asVan =
                await depot.Stranger.SendAsync("GET", depot.Day + path, null, ("Authorization", $"Bearer {vans[1]}"));
            Assert.Equal(Unauthorized, asVan.StatusCode);
        }

        await depot.Api.SendAsync("DELETE", $"{depot.Day}/vans/2/link");
        Assert.Equal(
            (OK, NotFound), (await StatusAsync($"/api/vans/{vans[1]}"), await StatusAsync($"/api/vans/{vans[2]}")));
        depot.Clock.Advance(TimeSpan.FromHours(41));
        Assert.Equal(OK, await StatusAsync($"/api/tracking/{orders[1]}"));
        depot.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal(
            (NotFound, OK),
            (await StatusAsync($"/api/tracking/{orders[1]}"), await StatusAsync($"/api/vans/{vans[1]}")));
        depot.Clock.Advance(TimeSpan.FromDays(6));
        Assert.Equal(NotFound, await StatusAsync($"/api/vans/{vans[1]}"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_photo_loses_its_place_goes_into_the_export_and_is_deleted_with_all_else_of_its_day(
        bool onPostgres)
    {
        await using var depot = await DispatchedAsync(onPostgres ? await servers.NewDatabaseAsync() : null);
        var vans = await depot.TokensAsync("vans");
        var photo = Guid.NewGuid();
        byte[] located = [0xFF, 0xD8, 0xFF, 0xE1, 0, 5, .. "GPS"u8, .. Pixels];
        Task<HttpResponseMessage> PutAsync(int van, byte[] bytes) =>
            depot.Stranger.SendAsync("PUT", $"/api/vans/{vans[van]}/pictures/{photo}", new ByteArrayContent(bytes));
        var proof = new Proof(Name: "Kim Recipient", Photo: photo);
        await depot.ReportAsync(
            vans[1], new VanReport(Guid.NewGuid(), VanReportKind.Done) { Stop = new(1, default), Proof = proof });

        await ApiClient.RefusedAsync(PutAsync(2, located), UnprocessableEntity, "no report of this van");
        await ApiClient.RefusedAsync(PutAsync(1, new byte[1_000_001]), RequestEntityTooLarge, "at most");
        Assert.Equal(NoContent, (await PutAsync(1, located)).StatusCode);
        using var export = new ZipArchive(
            new MemoryStream(await depot.Api.Http.GetByteArrayAsync($"{depot.Day}/export.zip", Cancellation)));
        Assert.Equal(
            ["day-2030-05-06.xlsx", $"pictures/1-{photo:N}.jpg"], export.Entries.Select(entry => entry.FullName));
        Assert.Equal(
            [0xFF, 0xD8, .. Pixels],
            await depot.Api.Http.GetByteArrayAsync($"{depot.Day}/vans/1/pictures/{photo}", Cancellation));
        Assert.Equal(!onPostgres, await IsOnDiskAsync(depot, proof.Name!));
        Assert.Equal(!onPostgres, await IsOnDiskAsync(depot, "555 01"));

        await depot.Api.SendAsync("DELETE", depot.Day);

        var rows = await depot.Service.Store.ReadAsync(
            async db =>
                await db.DayEvents.CountAsync() + await db.DayLinks.CountAsync() + await db.DayPictures.CountAsync(),
            Cancellation);
        Assert.Equal((0, NotFound), (rows, (await depot.Stranger.SendAsync("GET", $"/api/vans/{vans[1]}")).StatusCode));
        Assert.False(await IsOnDiskAsync(depot, proof.Name!));
        Assert.False(await IsOnDiskAsync(depot, "555 01"));
    }

    [Fact]
    public async Task Left_over_orders_go_into_a_new_day_or_one_that_exists_and_never_into_two()
    {
        await using var depot = await DispatchedAsync();
        var monday = depot.Day;
        var version = (await depot.BoardAsync()).PlanVersion;
        await depot.MakeAsync(Depot.Town(5, 1));
        var clashing = Guid.Parse(depot.Day[^36..]);
        depot.Day = monday;

        await ApiClient.RefusedAsync(
            depot.PostAsync("/carry-over", new CarryOverRequest(version, clashing)),
            UnprocessableEntity,
            "already has an order");
        var next = await ApiClient.ReadAsync<DayReference>(
            await depot.PostAsync("/carry-over", new CarryOverRequest(version)));
        await ApiClient.RefusedAsync(
            depot.PostAsync("/carry-over", new CarryOverRequest(version + 1)),
            UnprocessableEntity,
            "no order has failed");
        depot.Day = $"/api/days/{next.Id}";
        var tuesday = await depot.BoardAsync();
        await depot.MakeAsync(Depot.Town(5, 1) with { Orders = [] });
        var empty = depot.Day;
        depot.Day = $"/api/days/{next.Id}";
        await ApiClient.ReadAsync<DayReference>(
            await depot.PostAsync("/carry-over", new CarryOverRequest(1, Guid.Parse(empty[^36..]))));

        Assert.Equal((Depot.Date.AddDays(1), 2), (tuesday.Terms.Date, tuesday.Vans.Count));
        Assert.Equal(["A-1003", "A-1004", "A-1005"], tuesday.Orders.Select(each => each.Order.Number));
        Assert.Equal(3, (await depot.Api.GetAsync<Board>(empty)).Orders.Count);
    }

    [Fact]
    public async Task A_routers_legs_are_stored_with_the_day_and_an_added_order_fetches_only_its_own()
    {
        var router = new OsrmStandIn();
        await using var host = new StandInHost(router);
        await using var depot = await new Depot(roads: new RoadSettings([$"osrm={host.Url}"])).StartAsync();
        var houses =
            Town.Houses(151).Select(spot => new Core.Rounds.Coordinates(spot.Longitude, spot.Latitude)).ToList();
        Order OrderAt(int house) => new($"{house}") { DropOff = new($"House {house}", houses[house]) };
        var town = Depot.Town(3, 1);
        var van = town.Vans[0] with { Start = new("Depot", houses[0]) };
        await depot.MakeAsync(new(
            town.Terms with { Profile = "car", Traffic = [] }, [van], [.. Enumerable.Range(1, 149).Select(OrderAt)]));
        await depot.StartAsync();
        var before = router.Requests.Count;

        await depot.EditAsync(new AddOrders([OrderAt(150)]));
        await depot.EditAsync(new MoveOrder(150, 1));
        var board = await depot.EditAsync(new MoveOrder(7, 1, Position: 1));

        Assert.Equal(2, router.Requests.Count - before);
        var spots = Town.Houses(151);
        var metres =
            Town.Metres(spots[0], spots[150]) + Town.Metres(spots[150], spots[7]) + Town.Metres(spots[7], spots[0]);
        var (first, second) = (board.Vans[0].Open[0], board.Vans[0].Open[1]);
        Assert.Equal(metres, board.Vans[0].Trip.Metres);
        Assert.Equal(Town.Seconds(spots[150], spots[7])!.Value, second.Arrival - first.Departure, tolerance: 1);
        Assert.Equal(
            3, (await depot.Api.GetAsync<Solver.Api.Rounds.StreetView>($"{depot.Day}/vans/1/streets")).Legs.Count);
        var atSea =
            OrderAt(1) with { Number = "sea", DropOff = new("Buoy", new(Town.AtSea.Longitude, Town.AtSea.Latitude)) };
        await ApiClient.RefusedAsync(
            depot.PostAsync("/edits", new EditRequest(4, new AddOrders([atSea]))),
            UnprocessableEntity,
            "from the nearest road");
    }

    private static async Task<bool> IsOnDiskAsync(Depot depot, string text)
    {
        // Another program reads the files, since closing one here would release the locks that SQLite holds on it.
        var found = await ChildProcess.RunAsync("grep", ["--recursive", "--quiet", text, depot.DataFolder]);
        Assert.InRange(found.ExitCode, 0, 1);
        return found.ExitCode == 0;
    }

    /// <summary>Five orders, of which van 1 has the first and van 2 the second.</summary>
    private static async Task<Depot> DispatchedAsync(string? postgres = null)
    {
        var depot = await new Depot(postgres).StartAsync();
        await depot.MakeAsync(Depot.Town(5, 2));
        await depot.EditAsync(new MoveOrder(1, 1));
        await depot.EditAsync(new MoveOrder(2, 2));
        await depot.EditAsync(new DispatchVans());
        return depot;
    }
}
