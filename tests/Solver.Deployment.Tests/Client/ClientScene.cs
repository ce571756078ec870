using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Solver.Api.Contracts;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Client;

/// <summary>A user with an input and an output folder, and the server's address and key in the environment.</summary>
public abstract partial class ClientScene(EmbeddedServer server) : IClassFixture<EmbeddedServer>, IDisposable
{
    protected EmbeddedServer Server => server;

    protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string JobIdIn(string printed) => JobLine().Matches(printed)[^1].Groups[1].Value;

    protected ChildProcess Start(params string[] arguments) => ChildProcess.Start(
        SolverExecutable.Path,
        arguments,
        new Dictionary<string, string?> { ["SOLVER_SERVER"] = server.Url, ["SOLVER_API_KEY"] = EmbeddedServer.Key },
        Folder.Path);

    protected async Task<Outcome> RunAsync(params string[] arguments)
    {
        await using var command = Start(arguments);
        return await command.WaitForExitAsync();
    }

    protected Task<Outcome> SubmitAsync(params string[] options) =>
        RunAsync(["submit", "in", "--out", "out", .. options]);

    /// <summary>Submits an input that is never proven, and waits for its first tour.</summary>
    protected async Task<ChildProcess> StartLongJobAsync(params string[] options)
    {
        Folder.Write("in/input_1.txt", InputFiles.Hard());
        var submit = Start(["submit", "in", "--out", "out", "--time", "10m", .. options]);
        await submit.WaitForTextAsync("input_1.txt: ");
        return submit;
    }

    protected async Task<JobView> StatusAsync(string id) =>
        JsonSerializer.Deserialize<JobView>(
            (await RunAsync("status", id, "--json")).Expect(0).Output, ApiJson.Options)!;

    /// <summary>Every input has a legal output, and each is the job's best.</summary>
    protected async Task<JobView> AssertFolderHoldsTheBestAsync(Outcome submit)
    {
        (await RunAsync("check", "in", "out")).Expect(0);
        var job = await StatusAsync(JobIdIn(submit.Errors));
        Assert.Equal(Directory.GetFiles(Folder.PathOf("in")).Length, job.Inputs.Count);
        Assert.All(job.Inputs, input => Assert.Equal(input.BestTime, SavedTime(input.OutputName)));
        return job;
    }

    protected long SavedTime(string outputName) =>
        long.Parse(File.ReadLines(Folder.PathOf($"out/{outputName}")).First(), CultureInfo.InvariantCulture);

    [GeneratedRegex("Job ([0-9a-f-]{36})")]
    private static partial Regex JobLine();
}
