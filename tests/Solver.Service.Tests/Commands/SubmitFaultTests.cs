using System.Net;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Core.Messages;
using Solver.Jobs.Ledgers;

namespace Solver.Service.Tests.Commands;

/// <summary>The real <c>solver submit</c>, against a service that is in some trouble.</summary>
public sealed class SubmitFaultTests(Servers servers) : IDisposable
{
    private const string Key = "the-job";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_says_that_it_waits_for_a_place_among_the_uploads()
    {
        await using var service = await LocalService.StartAsync();
        SlowUpload[] others = [.. Enumerable.Range(0, 4).Select(_ => new SlowUpload(InputFile.Sample()))];
        var posted = Array.ConvertAll(others, upload => service.Api.PostJobAsync(upload));
        await Wait.ForAsync(() => service.Api.GetAsync<JobPage>("/api/jobs"), page => page.Total == 4);
        await using var submit = Submit(service.Url, InputFile.Sample());

        await submit.WaitForTextAsync("the upload waits, and is tried again until the deadline: The server takes 4");
        Array.ForEach(others, upload => upload.Finish());

        await Task.WhenAll(posted);
        Assert.Contains("the upload is complete", (await submit.WaitForExitAsync()).Expect(0).Errors);
    }

    [Fact]
    public async Task It_says_that_the_disk_of_the_database_is_full_and_goes_on_when_there_is_room()
    {
        var database = await servers.NewDatabaseAsync();
        await using var service = await LocalService.StartAsync(postgres: database);
        await PostgresServer.RunSqlAsync(database, """
            CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                RAISE 'could not extend file' USING ERRCODE = 'disk_full';
            END $$;
            CREATE TRIGGER fail BEFORE INSERT ON cities FOR EACH ROW EXECUTE FUNCTION fail();
            """);
        await using var submit = Submit(service.Url, InputFile.Sample());

        await submit.WaitForTextAsync("The database's disk is full");
        await PostgresServer.RunSqlAsync(database, "DROP TRIGGER fail ON cities");

        Assert.StartsWith("input_1.txt: 387 s", (await submit.WaitForExitAsync()).Expect(0).Output);
    }

    [Fact]
    public async Task A_resume_with_nothing_missing_completes_the_upload()
    {
        await using var service = await LocalService.StartAsync();
        var id = await BreakOffAfterAsync(service, InputFile.Sample());

        await using var submit = Submit(service.Url, InputFile.Sample());

        Assert.DoesNotContain("Every part", (await submit.WaitForExitAsync()).Expect(0).Errors);
        Assert.True(await service.Api.JobAsync(id) is { Error: null, Inputs: [{ BestTime: 387 }] });
    }

    [Fact]
    public async Task So_does_the_empty_form_that_version_1_sends()
    {
        await using var service = await LocalService.StartAsync();
        var id = await BreakOffAfterAsync(service, InputFile.Sample());

        Assert.Equal(id, await service.Api.SubmitAsync([], key: Key));
        Assert.Null((await service.Api.JobAsync(id)).Error);
    }

    [Fact]
    public async Task An_upload_that_was_taken_for_dead_is_told_to_come_again()
    {
        await using var service = await LocalService.StartAsync();
        using var upload = new SlowUpload(InputFile.Sample());
        upload.EndPart();
        var posted = service.Api.PostJobAsync(upload, key: Key);
        var id = await service.Api.FindAsync(Key);
        await service.Api.WaitForToursAsync(id, 1);

        await WriteOffUploadAsync(service, id);
        upload.Add(InputFile.Sample("input_2.txt"));
        upload.Finish();

        await ApiClient.RefusedAsync(posted, HttpStatusCode.ServiceUnavailable, "send it again");
    }

    [Fact]
    public async Task A_conflict_is_not_final_while_the_job_still_wants_inputs()
    {
        await using var service = await LocalService.StartAsync();
        using var link = new Link(new Uri(service.Url).Port);
        var released = new TaskCompletionSource();
        var refused = new TaskCompletionSource();
        link.Intercept = chunk =>
        {
            _ = chunk.Contains("409 Conflict") && refused.TrySetResult();
            return chunk is { ToServer: true, Offset: > 200_000 } ? released.Task : Task.CompletedTask;
        };
        await using var submit = Submit(link.Url, InputFile.Sample(), InputFile.Square(2, size: 400, customers: 1));
        var id = await service.Api.FindAsync(Key);
        await service.Api.WaitAsync(id, job => job.Inputs.Count == 2);

        // A stale request with the same key takes the upload over, and then dies.
        await service.Get<UploadLedger>().BeginAsync(Key, TimeSpan.Zero, Core.Passes.StoppingRules.None, Cancellation);
        released.SetResult();
        await refused.Task.WaitAsync(Wait.Patience, Cancellation);
        await WriteOffUploadAsync(service, id);

        Assert.Contains("2 inputs: 2 with a tour", (await submit.WaitForExitAsync()).Expect(0).Output);
    }

    /// <summary>As recovery does when it has not heard of an upload for too long.</summary>
    private static async Task WriteOffUploadAsync(LocalService service, Guid id)
    {
        var job = await service.Store.ReadAsync(db => db.Jobs.SingleAsync(), Cancellation);
        await service.Get<UploadLedger>().EndAsync(
            new(id, job.UploadId ?? default), Message.Verbatim("Silent."), Cancellation);
    }

    /// <summary>Leaves a job that has the whole input, but whose upload broke off.</summary>
    private static async Task<Guid> BreakOffAfterAsync(LocalService service, InputFile input)
    {
        using var upload = new SlowUpload(input);
        upload.EndPart();
        var posted = service.Api.PostJobAsync(upload, key: Key);
        var id = await service.Api.FindAsync(Key);
        await service.Api.WaitForToursAsync(id, 1);
        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);
        await service.Api.WaitAsync(id, job => job.Error is not null);
        return id;
    }

    private ChildProcess Submit(string server, params InputFile[] inputs)
    {
        Directory.CreateDirectory(_folder.PathOf("in"));
        Array.ForEach(inputs, input => File.WriteAllBytes(_folder.PathOf($"in/{input.Name}"), input.Bytes));
        return SolverExecutable.Start(
            "submit", _folder.PathOf("in"), "--out", _folder.PathOf("out"), "--server", server,
            "--idempotency-key", Key);
    }
}
