using System.Text.Json.Nodes;
using Solver.Cli.Service;

namespace Solver.Service.Tests.Promises;

public sealed class OpenApiTests
{
    /// <summary>Routes and fields are promised for ever. After adding one, run this with UPDATE_SNAPSHOTS=1.</summary>
    [Fact]
    public async Task The_document_is_the_committed_one()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var committed = Repository.PathOf("docs/openapi.json");

        var served = (await service.Api.Http.GetStringAsync("/openapi/v1.json", Cancellation)).ReplaceLineEndings("\n")
            + "\n";
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            await File.WriteAllTextAsync(committed, served, Cancellation);
        }

        Assert.Equal(await File.ReadAllTextAsync(committed, Cancellation), served);
    }

    [Fact]
    public void Each_operation_has_an_id_of_its_own()
    {
        var document = JsonNode.Parse(File.ReadAllText(Repository.PathOf("docs/openapi.json")))!;

        var ids = document["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject(), (_, operation) => (string?)operation.Value!["operationId"])
            .ToList();

        Assert.All(ids, id => Assert.Matches("^[a-z][A-Za-z]+$", id));
        Assert.Distinct(ids);
    }
}
