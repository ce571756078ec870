using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Solver.Api.Contracts;

namespace Solver.Soak;

/// <summary>
/// Edits a day all through the faults. At the end, it demands that the receiver has accepted each of the day's events
/// and each job's end, and no event that the day lacks.
/// </summary>
internal sealed class WebhookAudit : IAsyncDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(2);

    private readonly Deployment _stack;
    private readonly Report _report;
    private readonly string _day;
    private readonly HttpClient _http;
    private readonly CancellationTokenSource _stop = new();
    private readonly List<(string Id, string Type)> _ends = [];
    private readonly Task _editing;

    private WebhookAudit(Deployment stack, Report report, string day)
    {
        _stack = stack;
        _report = report;
        _day = day;
        _http = stack.CreateImpatientClient();
        _editing = EditAsync();
    }

    public static async Task<WebhookAudit> StartAsync(Deployment stack, Report report)
    {
        using var answer = await stack.Http.PostAsync("api/days/example?underWay=true", content: null);
        var made = await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
        return new(stack, report, (string)made!["id"]!);
    }

    public void ExpectEndOf(JobView job) => _ends.Add(($"{job.Id}", $"job.{job.State}".ToLowerInvariant()));

    public async Task AuditAsync()
    {
        await _stop.CancelAsync();
        await _editing;
        var log = await _stack.GetAsync<JsonArray>($"api/days/{_day}/log");
        await Wait.ForAsync(() => _stack.GetAsync<WebhookCallPage>("api/webhook-calls"), page => page.Total == 0);

        var accepted = _stack.Receiver.Accepted.ToLookup(call => (string)call.Data["id"]!);
        foreach (var (id, type) in _ends)
        {
            _report.Demand(accepted[id].Any(call => call.Type == type), $"the webhook missed {type} of {id}");
        }

        var heard = accepted[_day].GroupBy(call => (int)call.Data["number"]!, call => call.Id).ToList();
        var missed = Enumerable.Range(1, log.Count).Except(heard.Select(calls => calls.Key)).ToList();
        _report.Demand(missed is [], $"the webhook missed the day's events {string.Join(", ", missed)}");
        _report.Demand(heard.All(calls => calls.Distinct().Count() == 1), "one event of the day came under two ids");

        // An edit that was given up may have been stored after the log was read.
        var stored = (await _stack.GetAsync<JsonArray>($"api/days/{_day}/log")).Count;
        _report.Demand(heard.All(calls => calls.Key <= stored), "the webhook heard of an event that the day lacks");
        _report.Demand(_stack.Receiver.Attempts.All(call => call.IsSigned), "a webhook call was wrongly signed");
        var events = _stack.Receiver.Accepted.DistinctBy(call => call.Id).Count();
        _report.SetWebhook(events, _stack.Receiver.Attempts.Count);
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _editing;
        _http.Dispose();
        _stop.Dispose();
    }

    private async Task EditAsync()
    {
        for (var edit = 1; !_stop.IsCancellationRequested; edit++)
        {
            try
            {
                await RenameAsync($"Edit {edit}");
            }
            catch (Exception error) when (error is HttpRequestException or IOException or TaskCanceledException)
            {
                // An edit that was given up may land late, and make the next one stale.
                var status = (error as HttpRequestException)?.StatusCode;
                var isExpected = status is null or HttpStatusCode.ServiceUnavailable or HttpStatusCode.Conflict;
                _report.Demand(isExpected, $"the dispatcher was answered {status}");
            }

            await Task.Delay(Pause);
        }
    }

    private async Task RenameAsync(string name)
    {
        var board = (await _http.GetFromJsonAsync<JsonNode>($"api/days/{_day}"))!;
        var terms = board["terms"]!;
        terms["name"] = name;
        var request = new { planVersion = board["planVersion"], edit = new { kind = "setTerms", terms } };
        using var answer = await _http.PostAsJsonAsync($"api/days/{_day}/edits", request);
        answer.EnsureSuccessStatusCode();
    }
}
