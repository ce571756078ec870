using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Solver.TestKit;

/// <summary>
/// Drives a round as a phone would report it: mostly ticks that are a little late, and now and then a failure, a delay
/// or an undo. Reports wait until the server has acknowledged them.
/// </summary>
/// <param name="http">Its connection.</param>
/// <param name="link">The address of its link's routes: <c>…/api/shared/TOKEN</c>.</param>
/// <param name="random">Chooses its reports.</param>
public sealed class SimulatedCourier(HttpClient http, string link, Random random)
{
    private readonly List<JsonObject> _unsent = [];
    private readonly List<string> _acknowledged = [];
    private JsonNode? _view;
    private int _made;

    /// <summary>How many reports the server has acknowledged.</summary>
    public int Acknowledged => _acknowledged.Count;

    /// <summary>Whether the last answer promised a re-plan.</summary>
    public bool AwaitsReplan => (bool?)_view?["isReplanning"] == true;

    /// <summary>Makes the courier's link of a job's input, and gives the address of its routes.</summary>
    public static async Task<string> LinkAsync(HttpClient http, string server, Guid job, int input)
    {
        using var made = await http.PutAsync($"{server}/api/jobs/{job}/inputs/{input}/map/share?courier=true", null);
        return $"/api/shared/{(await ReadAsync(made))["token"]}";
    }

    /// <summary>Asks for its progress, as it must once before it reports.</summary>
    /// <exception cref="HttpRequestException">The server did not give it.</exception>
    public async Task RefreshAsync()
    {
        using var response = await http.GetAsync($"{link}/progress");
        _view = await ReadAsync(response);
    }

    /// <summary>Makes a report, and sends it with all that still wait.</summary>
    /// <exception cref="HttpRequestException">The server did not acknowledge them.</exception>
    public async Task ReportAsync()
    {
        _unsent.Add(NextReport());
        using var response = await http.PostAsJsonAsync($"{link}/progress", _unsent);
        _view = await ReadAsync(response);
        _acknowledged.AddRange(_unsent.Select(report => (string)report["id"]!));
        _unsent.Clear();
    }

    /// <summary>Reads the server's record.</summary>
    /// <returns>The acknowledged reports that it does not hold exactly once, and how many re-plans it holds.</returns>
    public async Task<(List<string> Wrong, int Replans)> AuditAsync()
    {
        var record = (await http.GetFromJsonAsync<JsonArray>($"{link}/record"))!;
        var stored = record.ToLookup(entry => (string?)entry!["report"]?["id"]);
        return (_acknowledged.FindAll(id => stored[id].Count() != 1), record.Count(entry => (bool)entry!["isReplan"]!));
    }

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage response) =>
        (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;

    private JsonObject NextReport()
    {
        var progress = _view!["progress"]!;
        var standing = _view["standing"]!.AsArray();
        var next = progress["visits"]!.AsArray().Concat(progress["dropped"]!.AsArray()).FirstOrDefault();
        var departure = (long?)progress["departure"]?["time"] ?? (long)progress["start"]!;
        var beginning = (long?)next?["arrival"] + (long?)next?["waiting"] ?? departure;
        var report = new JsonObject { ["id"] = $"report-{++_made}", ["madeAt"] = _made, ["time"] = departure };
        var luck = random.Next(20);
        if (next is null || (luck == 0 && standing.Count > 0))
        {
            // At the end of its round it starts over, so that it can go on for as long as it is asked to.
            var undone = next is null ? standing : standing.TakeLast(1);
            report["kind"] = next is null ? "restarted" : "undone";
            report["undoes"] = new JsonArray([.. undone.Select(each => each!["id"]!.DeepClone())]);
        }
        else if (luck <= 2)
        {
            report["kind"] = "late";
            report["stop"] = (int?)progress["departure"]?["stop"];
            report["time"] = departure + random.Next(600, 2400);
        }
        else
        {
            report["kind"] = luck == 3 ? "failed" : "delivered";
            report["stop"] = (int)next["stop"]!;
            report["time"] = beginning + random.Next(60, 240);
        }

        return report;
    }
}
