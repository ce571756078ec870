using System.Net;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Api.Webhooks;
using Solver.Cli.Service;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Service.Tests.Days;

namespace Solver.Service.Tests.Webhooks;

public sealed class WebhookTests(Servers servers)
{
    private const string Calls = "/api/webhook-calls";

    [Fact]
    public async Task Each_way_that_a_submitted_job_can_end_is_told_once_and_no_other_job_is()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        await using var service = await LocalService.StartAsync(webhook: receiver.Settings);
        var api = service.Api;

        var posted = await api.PostJobAsync(ApiClient.Form(InputFile.Sample()), "10m&name=周一&label=b,a");
        var finished = (await ApiClient.ReadAsync<JobAccepted>(posted, HttpStatusCode.Accepted)).Id;
        await api.WaitForEndAsync(finished);
        var cancelled = await api.SubmitAsync([InputFile.Endless(1)]);
        await api.CancelAsync(cancelled);
        await api.CancelAsync(cancelled);
        await api.SendAsync("DELETE", $"/api/jobs/{cancelled}");
        var deleted = await api.SubmitAsync([InputFile.Endless(2)]);
        await api.SendAsync("DELETE", $"/api/jobs/{deleted}");
        var solved = await api.SendAsync("POST", "/api/solve?time=1m", new ByteArrayContent(InputFile.Fleet(3).Bytes));
        await WaitUntilAllAreSentAsync(api);

        Assert.Equal(HttpStatusCode.OK, solved.StatusCode);
        Assert.Equal(
            [("job.cancelled", cancelled), ("job.deleted", deleted), ("job.finished", finished)],
            receiver.Attempts.Select(call => (call.Type, (Guid)call.Data["id"]!)).Order());
        Assert.All(receiver.Attempts, call => Assert.True(call.IsSigned));
        var expected = $$"""{"id":"{{finished}}","name":"周一","labels":["a","b"],"inputCount":1,"solvedCount":1}""";
        var told = receiver.Attempts.Single(call => call.Type == "job.finished").Data;
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), told), $"{told}");
    }

    [Fact]
    public async Task A_days_events_are_told_without_anyone_reading_its_board_and_without_personal_data()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        await using var depot = await new Depot(webhook: receiver.Settings).StartAsync();
        await depot.MakeAsync(Depot.Town(20, 1));

        await depot.BeginOptimisingAsync("10m");
        await depot.WaitForPlanAsync();
        var search = await depot.Service.Store.ReadAsync(db => db.Jobs.SingleAsync(Cancellation), Cancellation);
        await depot.Service.Store.ExpireAsync(search.Id);
        await Wait.UntilAsync(() => receiver.Accepted.Count == 3);
        var board = await depot.EditAsync(new DispatchVans());
        var stop = board.Vans[0].Open[0].Key;
        await depot.ReportAsync(
            (await depot.TokensAsync("vans")).Values.Single(),
            new(Guid.NewGuid(), VanReportKind.Left),
            new(Guid.NewGuid(), VanReportKind.Done) { Stop = stop, Proof = new("Mrs Hidden") });
        await depot.Api.SendAsync("DELETE", depot.Day);
        await WaitUntilAllAreSentAsync(depot.Api);

        var calls = receiver.Accepted.OrderBy(call => (int)call.Data["number"]!).ToList();
        Assert.Equal(Enumerable.Range(1, 7), calls.Select(call => (int)call.Data["number"]!));
        Assert.Equal(
            "plan_changed optimising_began plan_changed plan_changed reported reported deleted".Split(' '),
            calls.Select(call => call.Type["day.".Length..]));
        Assert.Equal((false, true), ((bool)calls[2].Data["isDispatched"]!, (bool)calls[3].Data["isDispatched"]!));
        var order = board.Orders.Single(each => each.Order.Id == stop.Order).Order;
        Assert.Equal(order.Number, (string?)calls[5].Data["orderNumber"]);
        Assert.Equal("done", (string?)calls[5].Data["kind"]);
        Assert.All(calls, call => Assert.DoesNotMatch("Hidden|555 01|latitude", call.Body));
    }

    [Fact]
    public async Task A_receiver_that_is_down_then_failing_then_slow_gets_the_call_though_the_server_is_killed_twice()
    {
        using var data = new TempFolder();
        await using var receiver = await WebhookReceiver.StartAsync();
        var url = Ports.FreeUrl();
        using var api = new ApiClient(url);
        async Task<ChildProcess> StartAsync()
        {
            var server = ChildProcess.Start(
                SolverExecutable.Path,
                ["serve", "--data", data.Path, "--threads", "1", "--urls", url, "--webhook", receiver.Url],
                new Dictionary<string, string?> { ["SOLVER_WEBHOOK_SECRET"] = WebhookReceiver.Secret });
            await server.WaitForHttpAsync($"{url}/health/ready");
            return server;
        }

        receiver.IsDown = true;
        await using var first = await StartAsync();
        var job = await api.SubmitAsync([InputFile.Sample()]);
        await WaitForErrorAsync(api, "could not be reached");
        await first.KillAsync();

        receiver.Status = 500;
        receiver.IsDown = false;
        await using var second = await StartAsync();
        await WaitForErrorAsync(api, "answered 500");
        receiver.IsSlow = true;
        var before = receiver.Attempts.Count;
        await Wait.UntilAsync(() => receiver.Attempts.Count > before);
        await second.KillAsync();

        (receiver.IsSlow, receiver.Status) = (false, 200);
        await using var third = await StartAsync();
        await WaitUntilAllAreSentAsync(api);

        var call = Assert.Single(receiver.Accepted);
        Assert.Equal(("job.finished", job, true), (call.Type, (Guid)call.Data["id"]!, call.IsSigned));
        Assert.All(receiver.Attempts, attempt => Assert.Equal(call, attempt));
    }

    [Fact]
    public async Task A_call_that_is_given_up_stays_in_sight_until_it_is_retried_or_discarded()
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        var postgres = await servers.NewDatabaseAsync();
        await using var service = await LocalService.StartAsync(ServiceRole.Api, postgres, webhook: receiver.Settings);
        var api = service.Api;
        receiver.Status = 410;
        await api.CancelAsync(await api.SubmitAsync([InputFile.Sample()]));
        await api.CancelAsync(await api.SubmitAsync([InputFile.Sample()]));
        await Wait.ForAsync(() => api.MetricAsync("solver_webhook_calls", "given_up"), calls => calls == 2);
        var givenUp = (await api.GetAsync<WebhookCallPage>(Calls)).Calls;

        receiver.Status = 200;
        await api.SendAsync("DELETE", $"{Calls}/{givenUp[0].Id}");
        await api.SendAsync("POST", $"{Calls}/retry");
        await WaitUntilAllAreSentAsync(api);

        Assert.All(
            givenUp, call => Assert.Equal((null, "The receiver answered 410."), (call.NextAttemptAt, call.Error)));
        Assert.Equal([($"{givenUp[1].Id}", givenUp[1].Body)], receiver.Accepted.Select(call => (call.Id, call.Body)));
    }

    [Fact]
    public async Task Without_a_webhook_no_call_is_stored()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);

        await service.Api.CancelAsync(await service.Api.SubmitAsync([InputFile.Sample()]));
        (await service.Api.SendAsync("POST", "/api/days", Depot.Json(Depot.Town(2, 1)))).EnsureSuccessStatusCode();

        var page = await service.Api.GetAsync<WebhookCallPage>(Calls);
        Assert.Equal((false, 0), (page.HasWebhook, page.Total));
    }

    [Theory]
    [InlineData(200, "whsec_b2xkIG9sZCBvbGQgb2xkIG9sZCBvbGQgb2xk " + WebhookReceiver.Secret, true)]
    [InlineData(200, "whsec_b2xkIG9sZCBvbGQgb2xkIG9sZCBvbGQgb2xk", false)]
    [InlineData(307, WebhookReceiver.Secret, true)]
    public async Task Each_secret_signs_and_a_redirect_is_a_failure(int status, string secrets, bool isSigned)
    {
        await using var receiver = await WebhookReceiver.StartAsync();
        using var client = new WebhookClient(new(new(receiver.Url), secrets));
        receiver.Status = status;

        var failure = await client.SendAsync(
            new WebhookCall(Guid.NewGuid(), "a.b", """{"a":"ü"}""", DateTime.UtcNow, 1, null, null), Cancellation);

        Assert.Equal(status == 200, failure is null);
        Assert.Equal(isSigned, Assert.Single(receiver.Attempts).IsSigned);
    }

    [Theory]
    [InlineData("")]
    [InlineData("dGhlIHNlY3JldCBvZiBTb2x2ZXIncyBvd24gdGVzdHM=")]
    [InlineData("whsec_c2hvcnQ=")]
    [InlineData("whsec_not base 64")]
    public void A_secret_of_another_form_is_refused(string secret) =>
        Assert.Throws<FormatException>(() => new WebhookSettings(new("http://127.0.0.1:1"), secret));

    [Fact]
    public void The_pauses_double_up_to_an_hour_and_end_after_about_three_days()
    {
        var random = new Random(1);
        var failure = new WebhookFailure("");

        var pauses = Enumerable.Range(1, 1000).Select(attempt => BackOff.After(attempt, failure, random)?.TotalSeconds)
            .TakeWhile(seconds => seconds is not null).Cast<double>().ToList();

        Assert.InRange(pauses[0], 4, 6);
        Assert.InRange(pauses[3], 32, 48);
        Assert.InRange(pauses.Max(), 3600, 4320);
        Assert.InRange(pauses.Sum() / 86_400, 2.9, 3.1);
        var asked = TimeSpan.FromMinutes(10);
        Assert.Equal(asked, BackOff.After(1, failure with { RetryAfter = asked }, random));
    }

    private static Task<WebhookCallPage> WaitUntilAllAreSentAsync(ApiClient api) =>
        Wait.ForAsync(() => api.GetAsync<WebhookCallPage>(Calls), page => page.Total == 0);

    private static Task<WebhookCallPage> WaitForErrorAsync(ApiClient api, string error) => Wait.ForAsync(
        () => api.GetAsync<WebhookCallPage>(Calls),
        page => page.Calls is [{ Error: { } told }] && told.Contains(error));
}
