using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Solver.Cli.Service;
using Solver.Core.Tests.Rounds;

namespace Solver.Service.Tests.Api;

/// <summary>Takes ordinary faults from the real readers, through the store and the API, to the catalogs.</summary>
public sealed class TranslationTests
{
    private const string Head = "2 3\n1 1\n1\n2 2\n";

    /// <summary>Names of formats, keys and placeholders, which Chinese writes as English does.</summary>
    private static readonly HashSet<string> Names =
    [
        "txt", "json", "JSON", "zip", "RAR", "rar", "gz", "CSV", "xlsx", "Solver", "sx", "sy", "null", "id", "jobs",
        "vehicles", "matrices", "car", "periods", "durations", "service", "skills", "location_index", "time_windows",
        "multipart", "form", "data", "files", "page", "pageSize", "router",
    ];

    private static readonly InputFile[] BadInputs =
    [
        new("空.txt", ""),
        new("标题.txt", $"城市\n{Head}"),
        new("一个数.txt", "387\n"),
        new("小数.txt", "2 3\n1.25 1\n"),
        new("从零.txt", "2 3\n0 0\n"),
        new("写反.txt", "2 3\n1 1\n1\n3 2\n"),
        new("客户少.txt", "2 3\n1 1\n2\n2 2\n1 1 5 5 1\n"),
        new("红灯.txt", $"{Head}1 1 5 0 1\n"),
        new("界外.txt", $"{Head}9 9 5 5 1\n"),
        new("半行.txt", $"{Head}1 1 5"),
        new("半截.txt", $"{Head}1 1 5 5 1\n"),
        new("多行.txt", "1 2\n1 1\n1\n1 2\n1 1 5 5 1\n1 2 5 5 1\n1 2 5 5 1\n"),
        new("错名.txt", SampleRound.Text),
        new("半截.json", SampleRound.Text[..60]),
        new("逗号.json", """{"vehicles": [] "jobs": []}"""),
        new("无车.json", """{"jobs": []}"""),
        new("无矩阵.json", """{"vehicles": [{"id": 1}], "jobs": [{"id": 1, "location_index": 0}]}"""),
        new("重复.json", SampleRound.With("'id': 8", "'id': 7")),
        new("文本.json", SampleRound.With("'id': 8", "'id': '八'")),
        new("技能.json", SampleRound.With("'id': 8", "'id': 8, 'skills': [4294967296]")),
        new("颠倒.json", SampleRound.With("[32400, 36000]", "[36000, 32400]")),
        new("毫秒.json", SampleRound.With("[32400, 36000]", "[32400000, 36000000]")),
        new("损坏.zip", "这不是压缩包"),
        new("损坏.txt.gz", [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF]),
        new("其他.rar", "Rar!"),
        InputFile.Zip("外.zip", ("内.zip", "")),
    ];

    [Fact]
    public async Task The_faults_of_cities_rounds_and_archives_are_all_Chinese()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);

        var id = await service.Api.SubmitAsync(BadInputs);

        var job = await service.Api.GetAsync<JsonElement>($"/api/jobs/{id}");
        var inputs = job.GetProperty("inputs").EnumerateArray().ToList();
        Assert.Equal(BadInputs.Length, inputs.Count);
        Assert.All(inputs, input => AssertChinese(input, "error", "errorMessage"));
        Assert.Contains(
            "红灯.txt:5：红灯时间 R 为 0，但必须在 1 到 1000 之间",
            inputs.Select(input => ChineseCatalogs.Render(input.GetProperty("errorMessage"))));
    }

    [Fact]
    public async Task A_notice_and_the_end_of_a_job_without_a_tour_are_Chinese()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var archive = InputFile.Zip("全部.zip", ("城市.txt", InputFile.SampleText), ("README.txt", "说明"));

        var accepted = await ApiClient.ReadAsync<JsonElement>(
            await service.Api.PostJobAsync(ApiClient.Form(archive)), HttpStatusCode.Accepted);
        var id = accepted.GetProperty("id").GetGuid();
        await service.Api.CancelAsync(id);

        var notice = Assert.Single(accepted.GetProperty("noticeMessages").EnumerateArray());
        Assert.Equal("README.txt：不是输入文件，已跳过", ChineseCatalogs.Render(notice));
        var job = await service.Api.GetAsync<JsonElement>($"/api/jobs/{id}");
        AssertChinese(job.GetProperty("inputs")[0], "error", "errorMessage");
    }

    [Fact]
    public async Task The_remarks_on_a_sheet_are_all_Chinese()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        const string Sheet = """
            名称,纬度,经度,时间窗,服务时间,颜色
            甲,31.20,121.40,,,红
            乙,北边,121.41,9:00-12:00,5,红
            丙,31.22,,9:00-12:00,5,红
            丁,121.43,31.23,9:00-12:00,5,红
            戊,31.24,121.44,随便,5,红
            己,31.25,121.45,10:00-9:00,5,红
            庚,31.26,121.46,9:00-12:00,很久,红
            """;
        var request = new { sheet = new { name = "站点.csv", bytes = Encoding.UTF8.GetBytes(Sheet) } };

        var preview = await ApiClient.ReadAsync<JsonElement>(
            await service.Api.SendAsync("POST", "/api/sheets/preview", JsonContent.Create(request)));

        var remarks = preview.GetProperty("remarks").EnumerateArray().ToList();
        var faults = remarks.Where(remark => remark.GetProperty("isFault").GetBoolean());
        Assert.Equal([3, 4, 5, 6, 7, 8], faults.Select(fault => fault.GetProperty("row").GetInt32()));
        Assert.All(remarks, remark => AssertChinese(remark, "text", "message"));
    }

    [Fact]
    public async Task The_refusals_of_requests_are_all_Chinese()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var api = service.Api;
        var input = $"/api/jobs/{await api.SubmitAsync([InputFile.Sample("城市.txt")])}/inputs/1";
        Func<Task<HttpResponseMessage>>[] requests =
        [
            () => api.SendAsync("GET", "/api/jobs/00000000-0000-0000-0000-000000000001"),
            () => api.SendAsync("GET", "/api/jobs?page=0"),
            () => api.SendAsync("GET", "/api/jobs", null, ("Sec-Fetch-Site", "cross-site")),
            () => api.SendAsync("GET", $"{input}/tour"),
            () => api.SendAsync("GET", "/api/shared/0/progress"),
            () => api.SendAsync(
                "POST", $"{input}/map/progress", JsonContent.Create(new[] { new { kind = "failed", time = 1 } })),
            () => api.PostJobAsync(ApiClient.Form(InputFile.Sample()), time: "5"),
            () => api.PostJobAsync(new StringContent("")),
        ];

        await Assert.AllAsync(requests, async request =>
        {
            using var response = await request();
            var problem = await response.Content.ReadFromJsonAsync<JsonElement>(Cancellation);
            AssertChinese(problem, "detail", "message");
        });
    }

    [Fact]
    public async Task A_refusal_in_VROOMs_form_is_Chinese()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var round = new StringContent(SampleRound.With("'id': 8", "'id': -8"));

        var refusal = await ApiClient.ReadAsync<JsonElement>(
            await service.Api.SendAsync("POST", "/api/solve", round), HttpStatusCode.BadRequest);

        AssertChinese(refusal, "error", "errorMessage");
    }

    [Fact]
    public async Task The_reason_for_leaving_a_stop_out_is_Chinese()
    {
        await using var service = await LocalService.StartAsync();
        var closed = new InputFile("closed.json", SampleRound.With("[32400, 36000]", "[0, 29000]"));
        var job = await service.Api.WaitForEndAsync(await service.Api.SubmitAsync([closed]));

        var view = await service.Api.GetAsync<JsonElement>($"/api/jobs/{job.Id}/inputs/1/map/progress");

        var stop = Assert.Single(view.GetProperty("progress").GetProperty("unassigned").EnumerateArray());
        AssertChinese(stop, "reason", "reasonMessage");
    }

    /// <summary>Demands that a message says what its English field does, and has no English word in Chinese.</summary>
    private static void AssertChinese(JsonElement owner, string englishField, string messageField)
    {
        var message = owner.GetProperty(messageField);
        Assert.Equal(owner.GetProperty(englishField).GetString(), message.GetProperty("text").GetString());
        var chinese = ChineseCatalogs.Render(message);
        var words = Regex.Matches(chinese, "[A-Za-z_]{2,}").Select(word => word.Value);
        Assert.True(words.All(Names.Contains), chinese);
    }
}
