using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Files;

/// <summary>The files of <see cref="SavedFilesTests"/>, through the API of a real server.</summary>
public sealed class UploadedFilesTests : CommandTest
{
    [Fact]
    public async Task The_API_reads_every_form_and_names_every_fault()
    {
        var url = Ports.FreeUrl();
        await using var server = await SolverExecutable.StartReadyAsync(url, Words("serve --data ~/data --threads 1"));
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(url) };
        var lines = SampleInput.TrimEnd().Split('\n');
        var legal = SavedForms.All.ToDictionary(form => $"{form.Key}.txt", form => form.Value(SampleInput));
        legal["any order.txt"] = SavedForms.Utf8(string.Join('\n', lines[..5].Concat(lines[5..].Reverse())));

        var accepted = await SubmitAsync(http, [
            .. legal.Select(file => (file.Key, file.Value)),
            .. BadInputs.All.Select(fault => ($"{fault.Key}.txt", fault.Value.Bytes)),
            ("SET.ZIP", Zips.AsPeoplePack(SampleInput)),
        ]);
        var route = $"/api/jobs/{accepted["id"]}";
        var job = await Wait.ForAsync(
            () => http.GetFromJsonAsync<JsonNode>(route, Token), view => (string?)view!["state"] == "finished");

        var inputs = Inputs(job!).ToDictionary(input => (string)input["name"]!);
        Assert.Equal(legal.Count + BadInputs.All.Count + 2, inputs.Count);
        Assert.Contains("README.txt", (string?)Assert.Single(accepted["notices"]!.AsArray()));
        Assert.All(
            [.. legal.Keys, "INPUT_2.TXT", "城市.txt"], name => Assert.Equal(387, (long?)inputs[name]["bestTime"]));
        Assert.All(BadInputs.All, fault =>
        {
            var error = (string?)inputs[$"{fault.Key}.txt"]["error"];
            Assert.StartsWith($"{fault.Key}.txt:{fault.Value.Line}: ", error);
            Assert.Contains(fault.Value.Reason, error);
        });
        await Assert.AllAsync(SavedForms.All.Values, async save =>
        {
            using var output = new ByteArrayContent(save(SampleOutput));
            output.Headers.ContentType = new("application/octet-stream");
            var walk = await PostAsync(http, $"{route}/inputs/{inputs["clean.txt"]["number"]}/map/replay", output);
            Assert.Equal("WSWSENEENW", (string?)walk["moves"]);
        });
    }

    private static async Task<JsonNode> SubmitAsync(HttpClient http, IEnumerable<(string Name, byte[] Bytes)> files)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, bytes) in files)
        {
            form.Add(new ByteArrayContent(bytes), "files", name);
        }

        return await PostAsync(http, "/api/jobs?time=10m", form);
    }

    private static async Task<JsonNode> PostAsync(HttpClient http, string route, HttpContent content)
    {
        using var response = await http.PostAsync(route, content, Token);
        var body = await response.Content.ReadAsStringAsync(Token);
        Assert.True(response.IsSuccessStatusCode, $"{response.StatusCode}: {body}");
        return JsonNode.Parse(body)!;
    }
}
