using System.Net;
using System.Net.Http.Json;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Cli.Service;

namespace Solver.Service.Tests.Api;

public sealed class SheetAdmissionTests
{
    private static readonly byte[] SmallSheet = LargeSheets.Request(LargeSheets.Stops(5));
    private static readonly byte[] Export = "[[\"Stop\", 1]]"u8.ToArray();

    private readonly MemoryGate _gate = new(100_000_000);

    [Fact]
    public async Task Each_route_is_refused_while_the_memory_is_taken_and_served_when_it_is_free()
    {
        await using var service = await StartAsync();
        (string, byte[])[] requests = [("preview", SmallSheet), ("rounds.zip", SmallSheet), ("workbook", Export)];
        foreach (var (route, body) in requests)
        {
            using (var large = _gate.Open())
            using (var rest = _gate.Open())
            {
                large.Need(_gate.LargestBytes);
                rest.Need(_gate.SharedBytes - _gate.ChargedBytes);
                await AssertBusyAsync(PostAsync(service, route, body), "memory is taken");
            }

            using var answer = await PostAsync(service, route, body);
            Assert.Equal((HttpStatusCode.OK, 0), (answer.StatusCode, _gate.ChargedBytes));
        }
    }

    [Fact]
    public async Task Beside_a_large_request_a_small_sheet_is_served_and_a_large_one_is_not()
    {
        await using var service = await StartAsync();
        using var large = _gate.Open();
        large.Need(_gate.LargestBytes);
        var withMatrix = LargeSheets.Request(LargeSheets.Stops(400), LargeSheets.CsvMatrix(400));

        using var small = await PostAsync(service, "preview", SmallSheet);

        Assert.Equal(HttpStatusCode.OK, small.StatusCode);
        await AssertBusyAsync(PostAsync(service, "preview", withMatrix), "memory is taken");
    }

    [Fact]
    public async Task A_small_file_that_could_never_fit_when_unpacked_is_told_so_without_a_retry()
    {
        await using var service = await StartAsync();
        var request = PostAsync(service, "preview", LargeSheets.Request(LargeSheets.StopsAboveEmptyRows(5, 100_000)));

        await ApiClient.RefusedAsync(request, HttpStatusCode.RequestEntityTooLarge, "give the server more memory");

        Assert.Equal((null, 0), ((await request).Headers.RetryAfter, _gate.ChargedBytes));
    }

    [Fact]
    public async Task A_request_holds_its_place_while_its_body_comes_and_gives_it_back_if_that_breaks_off()
    {
        await using var service = await StartAsync(sheetsAtOnce: 1);
        var body = new SlowUpload { Headers = { ContentType = new("application/json") } };
        var posted = service.Api.SendAsync("POST", "/api/sheets/preview", body);
        await Wait.UntilAsync(() => _gate.ChargedBytes > 0);

        await AssertBusyAsync(PostAsync(service, "preview", SmallSheet), "works on 1 sheets at once");

        body.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);
        await Wait.UntilAsync(async () =>
        {
            using var answer = await PostAsync(service, "preview", SmallSheet);
            return answer.IsSuccessStatusCode;
        });
        Assert.Equal(0, _gate.ChargedBytes);
    }

    [Fact]
    public async Task A_body_of_unknown_length_is_read_and_a_bad_one_is_named()
    {
        await using var service = await StartAsync();
        var manyValues = $"[[{string.Join(',', Enumerable.Repeat(1, 200_000))}]]";
        (string Route, string Body, string Cause)[] bad =
        [
            ("preview", "", "not the JSON"),
            ("preview", "null", "not the JSON"),
            ("preview", """{"sheet": {"name": "a", "bytes": "?"}}""", "at $.sheet.bytes"),
            ("preview", """{"sheet": {"name": "a"}, "settings": {"matrices": [null]}}""", "Each file needs"),
            ("workbook", manyValues, "at most 100000 JSON values"),
        ];

        var rows = JsonContent.Create(Enumerable.Repeat(new[] { new string('a', 200) }, 1000));
        using var chunked = await service.Api.SendAsync("POST", "/api/sheets/workbook", rows);

        Assert.Equal(HttpStatusCode.OK, chunked.StatusCode);
        foreach (var (route, body, cause) in bad)
        {
            var request = PostAsync(service, route, Encoding.UTF8.GetBytes(body));
            await ApiClient.RefusedAsync(request, HttpStatusCode.BadRequest, cause);
        }
    }

    private static Task<HttpResponseMessage> PostAsync(LocalService service, string route, byte[] body) =>
        service.Api.SendAsync(
            "POST",
            $"/api/sheets/{route}",
            new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } });

    private static async Task AssertBusyAsync(Task<HttpResponseMessage> request, string cause)
    {
        await ApiClient.RefusedAsync(request, HttpStatusCode.ServiceUnavailable, cause);
        Assert.True((await request).Headers.RetryAfter?.Delta >= TimeSpan.FromSeconds(1));
    }

    private Task<LocalService> StartAsync(int sheetsAtOnce = 8) => LocalService.StartAsync(
        ServiceRole.Api,
        adjust: services => services.AddSingleton(_gate).AddSingleton(new Limits { SheetsAtOnce = sheetsAtOnce }));
}
