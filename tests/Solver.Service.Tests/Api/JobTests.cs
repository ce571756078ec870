using System.Net;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Api.Jobs;
using Solver.Cli.Service;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Jobs;

namespace Solver.Service.Tests.Api;

public sealed class JobTests
{
    [Fact]
    public async Task The_sample_is_proven_and_ends_its_job_early_beside_an_illegal_input()
    {
        await using var service = await LocalService.StartAsync();
        var illegal = new InputFile("input_2.txt", InputFile.SampleText.Replace("1 2 8 8 5", "1 2 8 1003 5"));

        using var answer = await service.Api.PostJobAsync(ApiClient.Form(illegal, InputFile.Sample()));
        var id = (await ApiClient.ReadAsync<JobAccepted>(answer, HttpStatusCode.Accepted)).Id;
        var job = await service.Api.WaitForEndAsync(id);

        Assert.Equal($"/api/jobs/{id}", answer.Headers.Location?.OriginalString);
        Assert.Equal((JobState.Finished, TimeSpan.FromMinutes(10)), (job.State, job.Deadline - job.CreatedAt));
        Assert.Equal((InputState.Failed, 7), (job.Inputs[0].State, job.Inputs[0].ErrorLine));
        Assert.StartsWith("input_2.txt:7: ", job.Inputs[0].Error);
        Assert.True(
            job.Inputs[1] is { State: InputState.Finished, BestTime: 387, LowerBound: 387, Proven: true, Error: null });
        await service.Api.AssertLegalOutputsAsync(job, InputFile.Sample());
        var listed = Assert.Single((await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs);
        Assert.True(
            listed is { FirstName: "input_2.txt", InputCount: 2, SolvedCount: 1, ProvenCount: 1, FailedCount: 1 });
    }

    [Fact]
    public async Task Events_tell_of_every_stored_tour_and_each_can_be_fetched()
    {
        await using var service = await LocalService.StartAsync();
        var input = InputFile.Endless(1);
        using var upload = new SlowUpload();
        var posted = service.Api.PostJobAsync(upload, key: "events");
        var id = await service.Api.FindAsync("events");
        var following = (await service.Api.EventsAsync(id)).ToListAsync(Cancellation);

        upload.Add(input);
        upload.Finish();
        (await posted).EnsureSuccessStatusCode();
        await service.Api.WaitAsync(id, job => job.Inputs[0].BestTime < job.Inputs[0].FirstTime);
        var ended = await service.Api.CancelAsync(id);

        var events = await following;
        T[] Named<T>(string type) =>
            [.. events.Where(item => item.EventType == type)
                .Select(item => JsonSerializer.Deserialize<T>(item.Data, ApiJson.Options)!)];
        var history = await service.Api.GetAsync<Improvement[]>($"/api/jobs/{id}/inputs/1/history");
        Assert.Equal(history, Named<Improvement>("tour"));
        Assert.Equal((ended.Inputs[0].FirstTime, ended.Inputs[0].BestTime), (history[0].Time, history[^1].Time));
        Assert.Equal(
            [JobState.Queued, JobState.Running, JobState.Cancelled],
            Named<JobView>("job").Select(job => job.State).Distinct());
        Assert.Equal(InputState.Finished, Named<InputView>("input")[^1].State);
        var queries = history.Select(tour => ($"?time={tour.Time}", tour.Time)).Append(("", history[^1].Time));
        foreach (var (query, time) in queries)
        {
            var text = await service.Api.Http.GetStreamAsync($"/api/jobs/{id}/inputs/1/tour{query}", Cancellation);
            Assert.Equal(time, (await TourReader.ReadAsync(text, "tour", input.City, Cancellation)).Time);
        }
    }

    [Fact]
    public async Task Events_tell_of_states_that_came_and_went_between_two_looks()
    {
        await using var service = await LocalService.StartAsync();
        using var upload = new SlowUpload();
        var posted = service.Api.PostJobAsync(upload, key: "brief");
        var id = await service.Api.FindAsync("brief");
        var first = await service.Get<JobReader>().FindAsync(id, Cancellation);
        upload.Add(InputFile.Sample());
        upload.Finish();
        await posted;
        await service.Api.WaitForEndAsync(id);
        await service.Api.ExtendAsync(id, "10m");
        await service.Api.WaitForEndAsync(id);

        var events = await service.Get<JobEvents>().FollowAsync(first!, Cancellation).ToListAsync(Cancellation);

        var jobs = events.Select(item => item.Data).OfType<JobView>().ToList();
        Assert.Equal(
            [JobState.Queued, JobState.Running, JobState.Finished, JobState.Queued, JobState.Finished],
            jobs.Select(job => job.State));
        Assert.All(jobs, job => Assert.Equal(job.State == JobState.Finished, job.EndedAt is not null));
    }

    [Fact]
    public async Task A_repeated_request_for_more_time_with_one_key_counts_once()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var job = await service.Api.JobAsync(await service.Api.SubmitAsync([InputFile.Sample()]));

        foreach (var key in new[] { "first", "second", "first" })
        {
            await service.Api.SendAsync("POST", $"/api/jobs/{job.Id}/extend?time=1m", null, ("Idempotency-Key", key));
        }

        Assert.Equal(TimeSpan.FromMinutes(2), (await service.Api.JobAsync(job.Id)).Deadline - job.Deadline);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("tests/Solver.Service.Tests/Promises/Stored/1.0/solver.db")]
    public async Task Deleting_a_job_shrinks_the_embedded_store(string? earlierStore)
    {
        using var data = new TempFolder();
        if (earlierStore is not null)
        {
            File.Copy(Repository.PathOf(earlierStore), data.PathOf("solver.db"));
        }

        await using var service = await LocalService.StartAsync(ServiceRole.Api, dataFolder: data.Path);
        long Bytes() => new DirectoryInfo(data.Path).GetFiles().Sum(file => file.Length);
        var id = await service.Api.SubmitAsync([InputFile.Square(1, size: 1000)]);
        Assert.True(Bytes() > 4_000_000);

        await service.Api.SendAsync("DELETE", $"/api/jobs/{id}");

        await Wait.UntilAsync(() => Bytes() < 1_000_000);
    }

    [Fact]
    public async Task More_time_moves_the_deadline_and_reopens_an_ended_job()
    {
        await using var service = await LocalService.StartAsync();
        var id = await service.Api.SubmitAsync([InputFile.Endless(1)], "1ms");
        var late = await service.Api.WaitForEndAsync(id);
        Assert.Equal(
            (InputState.Failed, "input_1.txt: no tour: the time ran out first"),
            (late.Inputs[0].State, late.Inputs[0].Error));

        var reopened = await service.Api.ExtendAsync(id, "10m");
        var solved = await service.Api.WaitForToursAsync(id, 1);
        var extended = await service.Api.ExtendAsync(id, "5m");

        Assert.Equal((JobState.Running, null, null), (solved.State, solved.EndedAt, solved.Inputs[0].Error));
        Assert.Equal(TimeSpan.FromMinutes(5), extended.Deadline - reopened.Deadline);
        await ApiClient.RefusedAsync(
            service.Api.SendAsync("POST", $"/api/jobs/{id}/extend?time=24h"), HttpStatusCode.BadRequest, "at most 24h");
    }

    [Fact]
    public async Task Deleting_a_job_stops_it_and_frees_the_cities_that_only_it_held()
    {
        await using var service = await LocalService.StartAsync();
        var kept = await service.Api.SubmitAsync([InputFile.Sample()]);
        var id =
            await service.Api.SubmitAsync([InputFile.Sample(), InputFile.Sample("input_2.txt"), InputFile.Endless(3)]);
        Task<int> Cities() => service.Store.ReadAsync(db => db.Problems.CountAsync(Cancellation), Cancellation);
        await service.Api.WaitForToursAsync(id, 3);
        Assert.Equal(2, await Cities());
        var following = (await service.Api.EventsAsync(id)).LastAsync(Cancellation);

        Assert.Equal(HttpStatusCode.NoContent, (await service.Api.SendAsync("DELETE", $"/api/jobs/{id}")).StatusCode);

        Assert.Equal("deleted", (await following).EventType);
        await Wait.ForAsync(Cities, count => count == 1);
        await service.Api.AssertLegalOutputsAsync(await service.Api.WaitForEndAsync(kept), InputFile.Sample());
        await Wait.ForAsync(() => service.Api.MetricAsync("solver_worker_busy_threads"), threads => threads == 0);
        string[] routes = ["GET ", "DELETE ", "POST /cancel", "POST /extend?time=1m", "GET /events", "GET /history",
            "GET /outputs.zip", "GET /inputs/1", "GET /inputs/1/history", "GET /inputs/1/tour"];
        foreach (var route in routes.Select(route => route.Split(' ')))
        {
            await ApiClient.RefusedAsync(
                service.Api.SendAsync(route[0], $"/api/jobs/{id}{route[1]}"), HttpStatusCode.NotFound, $"{id}");
        }
    }

    [Fact]
    public async Task Jobs_are_listed_newest_first_in_pages()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var ids = new List<Guid>();
        for (var count = 0; count < 3; count++)
        {
            ids.Add(await service.Api.SubmitAsync([InputFile.Sample()]));
        }

        var first = await service.Api.GetAsync<JobPage>("/api/jobs?pageSize=2");
        var second = await service.Api.GetAsync<JobPage>("/api/jobs?pageSize=2&page=2");

        Assert.Equal([ids[2], ids[1], ids[0]], first.Jobs.Concat(second.Jobs).Select(job => job.Id));
        Assert.Equal((3, 2, JobState.Queued), (second.Total, second.Page, second.Jobs[0].State));
        Assert.Empty((await service.Api.GetAsync<JobPage>($"/api/jobs?page={int.MaxValue}")).Jobs);
        await ApiClient.RefusedAsync(
            service.Api.SendAsync("GET", "/api/jobs?page=0"), HttpStatusCode.BadRequest, "from 1");
        await ApiClient.RefusedAsync(
            service.Api.SendAsync("GET", "/api/jobs?page=x"), HttpStatusCode.BadRequest, "page");
    }
}
