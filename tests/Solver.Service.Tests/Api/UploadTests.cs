using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Core.Batches;
using Solver.Jobs;

namespace Solver.Service.Tests.Api;

public sealed class UploadTests
{
    [Fact]
    public async Task A_repeated_key_gives_the_same_job_even_at_the_same_moment()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        InputFile[] files = [InputFile.Sample(), InputFile.Endless(2)];

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => service.Api.PostJobAsync(ApiClient.Form(files), key: "k")));
        var id = await service.Api.SubmitAsync([InputFile.Endless(3)], key: "k");

        Assert.All(
            answers, answer => Assert.True(answer.StatusCode is HttpStatusCode.Accepted or HttpStatusCode.Conflict));
        Assert.Equal(id, Assert.Single((await service.Api.GetAsync<JobPage>("/api/jobs")).Jobs).Id);
        var inputs = (await service.Api.JobAsync(id)).Inputs;
        Assert.Equal(
            [("input_1.txt", 2), ("input_2.txt", 60)], inputs.Select(input => (input.Name, input.Customers ?? 0)));
    }

    [Fact]
    public async Task Solving_starts_during_the_upload_and_a_broken_one_resumes_by_its_key()
    {
        await using var service = await LocalService.StartAsync();
        InputFile[] files = [InputFile.Sample(), InputFile.Sample("input_2.txt"), InputFile.Sample("input_3.txt")];
        using var upload = new SlowUpload(files[0]);
        upload.AddPartOf(files[1]);
        var posted = service.Api.PostJobAsync(upload, key: "k");
        var id = await service.Api.FindAsync("k");
        var during = await service.Api.WaitAsync(id, job => job.Inputs is [{ Proven: true }, _]);
        Assert.Equal((true, JobState.Running), (during.Uploading, during.State));

        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);
        var broken = await service.Api.WaitForEndAsync(id);
        Assert.StartsWith("The upload broke off", broken.Error);
        Assert.StartsWith("input_2.txt: not received whole.", broken.Inputs[1].Error);

        Assert.Equal(id, await service.Api.SubmitAsync(files, "1h", "k"));
        var resumed = await service.Api.WaitForEndAsync(id);
        Assert.Equal((null, broken.Deadline), (resumed.Error, resumed.Deadline));
        Assert.Equal([(1, null), (2, null), (3, null)], resumed.Inputs.Select(input => (input.Number, input.Error)));
        await service.Api.AssertLegalOutputsAsync(resumed, files);
    }

    [Fact]
    public async Task A_cancel_ends_the_upload_and_a_repeat_does_not_revive_the_job()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        using var upload = new SlowUpload();
        upload.AddPartOf(InputFile.Sample());
        var posted = service.Api.PostJobAsync(upload, key: "k");
        var id = await service.Api.FindAsync("k");
        await service.Api.WaitAsync(id, job => job.Inputs.Count == 1);

        var cancelled = await service.Api.CancelAsync(id);
        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);

        Assert.Equal((JobState.Cancelled, false), (cancelled.State, cancelled.Uploading));
        Assert.Equal(id, await service.Api.SubmitAsync([InputFile.Sample()], key: "k"));
        Assert.Contains("cancelled", Assert.Single((await service.Api.JobAsync(id)).Inputs).Error);
    }

    [Fact]
    public async Task A_wrong_request_is_refused_with_its_reason_and_leaves_no_job()
    {
        await using var service = await StartWithAsync(new Limits { UploadBytes = 5000 });
        var api = service.Api;
        var sample = InputFile.Sample();
        using var misnamed =
            new MultipartFormDataContent { { new ByteArrayContent(sample.Bytes), "file", sample.Name } };
        using var garbage = new StringContent("no parts here");
        garbage.Headers.ContentType = ApiClient.Form().Headers.ContentType;

        await ApiClient.RefusedAsync(
            api.PostJobAsync(ApiClient.Form(sample), "30"), HttpStatusCode.BadRequest, "with its unit");
        await ApiClient.RefusedAsync(
            api.PostJobAsync(ApiClient.Form(sample), "25h"), HttpStatusCode.BadRequest, "at most 24h");
        await ApiClient.RefusedAsync(
            api.PostJobAsync(ApiClient.Form(sample), key: new('k', 201)), HttpStatusCode.BadRequest, "1 to 200");
        await ApiClient.RefusedAsync(
            api.PostJobAsync(new StringContent("5 6")), HttpStatusCode.UnsupportedMediaType, "multipart");
        await ApiClient.RefusedAsync(api.PostJobAsync(misnamed), HttpStatusCode.BadRequest, "field 'files'");
        await ApiClient.RefusedAsync(api.PostJobAsync(garbage), HttpStatusCode.BadRequest, "broke off");
        await ApiClient.RefusedAsync(
            api.PostJobAsync(ApiClient.Form(new InputFile("README", "Hi"))), HttpStatusCode.BadRequest, "no input");
        await ApiClient.RefusedAsync(
            api.PostJobAsync(ApiClient.Form(InputFile.Zip("a.zip"))), HttpStatusCode.BadRequest, "no input");
        await ApiClient.RefusedAsync(
            api.PostJobAsync(ApiClient.Form(InputFile.Endless(1))), HttpStatusCode.RequestEntityTooLarge, "5 KB");

        Assert.Equal(0, (await api.GetAsync<JobPage>("/api/jobs")).Total);
    }

    [Fact]
    public async Task Beyond_a_limit_the_inputs_so_far_stand()
    {
        await using var service = await StartWithAsync(new Limits { InputsPerJob = 2, UploadBytes = 5000 });
        using var endless = new SlowUpload(InputFile.Sample());
        var posted = service.Api.PostJobAsync(endless, key: "large");
        endless.AddPartOf(InputFile.Sample("input_2.txt"));
        var large = await service.Api.FindAsync("large");
        await service.Api.WaitAsync(large, job => job.Inputs.Count == 2);
        endless.Add(new InputFile("input_3.txt", new string(' ', 5000)));
        endless.Finish();
        await ((Task)posted).ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);

        var many = Enumerable.Range(1, 3).Select(number => InputFile.Sample($"input_{number}.txt"));
        var problem = await ApiClient.RefusedAsync(
            service.Api.PostJobAsync(ApiClient.Form(many)), HttpStatusCode.RequestEntityTooLarge, "at most 2 inputs");

        var cut = await service.Api.WaitAsync(large, job => !job.Uploading);
        Assert.Equal((2, true), (cut.Inputs[0].Customers, cut.Error?.Contains("too large")));
        var full = await service.Api.JobAsync(Guid.Parse(problem.Extensions["id"]!.ToString()!));
        Assert.Equal([InputState.Queued, InputState.Queued], full.Inputs.Select(input => input.State));
    }

    [Fact]
    public async Task One_upload_too_many_is_told_to_retry()
    {
        await using var service = await StartWithAsync(new Limits { UploadsAtOnce = 1 });
        using var upload = new SlowUpload(InputFile.Sample());
        var posted = service.Api.PostJobAsync(upload, key: "k");
        await service.Api.FindAsync("k");

        using var refused = await service.Api.PostJobAsync(ApiClient.Form(InputFile.Sample()));
        upload.Finish();

        Assert.Equal(
            (HttpStatusCode.ServiceUnavailable, TimeSpan.FromSeconds(5)),
            (refused.StatusCode, refused.Headers.RetryAfter?.Delta));
        Assert.Equal(HttpStatusCode.Accepted, (await posted).StatusCode);
        await service.Api.SubmitAsync([InputFile.Sample()]);
    }

    [Fact]
    public async Task An_upload_that_falls_silent_is_ended()
    {
        await using var service = await StartWithAsync(new Limits { LongestPause = TimeSpan.FromSeconds(2) });
        using var upload = new SlowUpload();
        upload.AddPartOf(InputFile.Zip("set.zip", ("input_1.txt", InputFile.SampleText)));
        var posted = service.Api.PostJobAsync(upload, key: "k");

        var job = await service.Api.WaitForEndAsync(await service.Api.FindAsync("k"));

        Assert.Equal("set.zip: not received whole. The upload broke off: Nothing came for 2s.", job.Inputs[0].Error);
        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);
    }

    private static Task<LocalService> StartWithAsync(Limits limits) =>
        LocalService.StartAsync(ServiceRole.Api, adjust: services => services.AddSingleton(limits));
}
