using System.Net;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Core.Tests;
using Solver.Core.Tests.Formats;

namespace Solver.Service.Tests.Api;

/// <summary>
/// Files and archives as people save them. Each kind of illegal input is in <c>UploadedFilesTests</c>.
/// </summary>
public sealed class FileFormTests
{
    private static readonly string Text = InputFile.SampleText;

    [Fact]
    public async Task Every_saved_form_is_stored_as_the_one_clean_city()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);

        var id =
            await service.Api.SubmitAsync(SavedForms.All.Select(form => new InputFile(form.Key, form.Value(Text))));

        var inputs = (await service.Api.JobAsync(id)).Inputs;
        Assert.Equal(
            SavedForms.All.Keys.Select(name => (name, (string?)null, (int?)2)),
            inputs.Select(input => (input.Name, input.Error, input.Customers)));
        var stored = await service.Store.ReadAsync(db => db.Problems.ToListAsync(), Cancellation);
        Assert.Equal(Sample.City.Pack(), Assert.Single(stored).Packed);
    }

    [Fact]
    public async Task Archives_and_odd_names_give_sensibly_named_outputs()
    {
        await using var service = await LocalService.StartAsync();
        InputFile[] files =
        [
            new("题目.ZIP", Zips.AsPeoplePack(Text)), new("红队+input_3.txt.gz", SavedForms.Gzip(SavedForms.Utf8(Text))),
            new("../up/input_4.txt", Text), new("folder/.DS_Store", "litter"), new("README.md", "Hello"),
        ];

        var accepted = await ApiClient.ReadAsync<JobAccepted>(
            await service.Api.PostJobAsync(ApiClient.Form(files)), HttpStatusCode.Accepted);
        var job = await service.Api.WaitForEndAsync(accepted.Id);

        Assert.Equal(["README.txt", "README.md"], accepted.Notices.Select(notice => notice.Split(':')[0]));
        Assert.Equal(
            [(1, "output_2.txt"), (2, "output_城市.txt"), (3, "红队+output_3.txt"), (4, "output_4.txt")],
            job.Inputs.Select(input => (input.Number, input.OutputName)));
        await service.Api.AssertLegalOutputsAsync(job, [.. job.Inputs.Select(input => InputFile.Sample(input.Name))]);
    }

    [Fact]
    public async Task Bad_archives_and_clashing_names_fail_alone()
    {
        var limits = new Limits { Unpacked = new() { MaxFileBytes = 1000, MaxTotalBytes = 2000 } };
        await using var service =
            await LocalService.StartAsync(ServiceRole.Api, adjust: services => services.AddSingleton(limits));
        var padded = Text + new string('\n', 5000);
        InputFile[] files =
        [
            InputFile.Zip("mixed.zip", ("../escape.txt", Text), ("input_1.txt", Text), ("large.txt", padded)),
            InputFile.Zip("bomb.zip", [.. Enumerable.Range(0, 10).Select(number => ($"{number}.txt", Text))]),
            new("cut.zip", Zips.AsPeoplePack(Text)[..100]),
            new("bomb.gz", SavedForms.Gzip(SavedForms.Utf8(padded))),
            InputFile.Sample("INPUT_1.TXT"),
            InputFile.Sample("input_1.txt"),
            InputFile.Sample(new string('长', 300) + "\u202E.txt"),
        ];

        var inputs = (await service.Api.JobAsync(await service.Api.SubmitAsync(files))).Inputs;

        (string Name, string? Reason)[] expected =
        [
            ("escape.txt", "leaves the archive's folder"), ("input_1.txt", null), ("large.txt", "limit of 1 KB"),
            ("bomb.zip", "limit of 2 KB"), ("cut.zip", "damaged or cut off"), ("bomb.gz", "limit of 1 KB"),
            ("INPUT_1.TXT", "would share the output"), ("input_1.txt", "would share the output"),
            (new string('长', 63) + @"\u202E.txt", null),
        ];
        Assert.Equal(
            expected.Select(input => (input.Name, input.Reason is null)),
            inputs.Select(input => (input.Name, input.Error is null)));
        Assert.All(expected.Zip(inputs), pair => Assert.Contains(pair.First.Reason ?? "", pair.Second.Error ?? ""));
    }
}
