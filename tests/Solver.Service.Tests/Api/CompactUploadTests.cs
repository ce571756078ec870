using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Core.Kinds;

namespace Solver.Service.Tests.Api;

/// <summary>The ways to send less, or to have it used sooner.</summary>
public sealed class CompactUploadTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Submit_packs_its_inputs_and_the_second_time_sends_only_their_hashes()
    {
        await using var service = await LocalService.StartAsync();
        using var link = new Link(new Uri(service.Url).Port);
        var sent = 0L;
        link.Intercept = chunk => Task.FromResult(Interlocked.Add(ref sent, chunk.ToServer ? chunk.Bytes.Length : 0));
        var input = InputFile.Square(1, size: 600, customers: 1);

        var first = await SubmitAsync(link.Url, input, new InputFile("input_2.txt", "5 6\n1 x"));
        var packed = Interlocked.Exchange(ref sent, 0);
        var second = await SubmitAsync(link.Url, input);

        Assert.InRange(packed, input.Bytes.Length / 10, input.Bytes.Length / 3);
        Assert.InRange(sent, 1, packed / 4);
        Assert.Contains("input_2.txt:2: ", first.Expect(1).Errors);
        Assert.StartsWith(first.Output.Split('\n')[0], second.Output);
    }

    [Fact]
    public async Task Submit_sends_plain_files_to_a_server_that_lacks_the_route_as_version_1_does()
    {
        await using var service = await LocalService.StartAsync();
        using var link = new Link(new Uri(service.Url).Port);
        var wasPacked = false;
        link.Intercept = chunk =>
        {
            wasPacked |= chunk.Contains("vnd.solver");
            if (chunk.Bytes.Span.IndexOf("/api/inputs/held"u8) is >= 0 and var route)
            {
                System.Runtime.InteropServices.MemoryMarshal.AsMemory(chunk.Bytes).Span[route + 1] = (byte)'x';
            }

            return Task.CompletedTask;
        };

        Assert.StartsWith("input_1.txt: 387 s", (await SubmitAsync(link.Url, InputFile.Sample())).Expect(0).Output);
        Assert.False(wasPacked);
    }

    [Fact]
    public async Task The_server_checks_what_comes_packed_or_as_a_hash()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var city = Core.Tests.Sample.City;
        var unknown = new string('0', 64);
        var lawless = city.Pack();
        lawless[^1] = 0xFF;
        var form = new MultipartFormDataContent();
        void Add(string name, string type, byte[] bytes) =>
            form.Add(new ByteArrayContent(bytes) { Headers = { ContentType = new(type) } }, "files", name);
        Add("1.txt", PackedTransfer.MediaType, PackedTransfer.Write(city).ToArray());
        Add("2.txt", PackedTransfer.HeldMediaType, Encoding.ASCII.GetBytes(city.Hash));
        Add("3.txt", PackedTransfer.MediaType, Squeeze(
            lawless, bytes => new BrotliStream(bytes, CompressionLevel.Fastest)));
        Add("4.txt", PackedTransfer.MediaType, Squeeze(
            new byte[101_000_000], bytes => new BrotliStream(bytes, CompressionLevel.Fastest)));
        Add("5.txt", PackedTransfer.MediaType, "no Brotli at all"u8.ToArray());
        Add("6.txt", PackedTransfer.HeldMediaType, "'; --"u8.ToArray());
        Add("7.txt", PackedTransfer.HeldMediaType, Encoding.ASCII.GetBytes(unknown));

        await ApiClient.RefusedAsync(
            service.Api.PostJobAsync(form, key: "k"), HttpStatusCode.Conflict, "does not hold 7.txt");

        var inputs = (await service.Api.JobAsync(await service.Api.FindAsync("k"))).Inputs;
        Assert.Equal([2, 2, null, null, null, null, null], inputs.Select(input => input.Customers));
        Assert.All(inputs.Take(2..5), input => Assert.EndsWith("is damaged, or breaks the rules", input.Error));
        Assert.EndsWith("64 hexadecimal digits", inputs[5].Error);
        var asked =
            service.Api.SendAsync("POST", "/api/inputs/held", JsonContent.Create(new HeldInputs([unknown, city.Hash])));
        Assert.Equal([city.Hash], (await ApiClient.ReadAsync<HeldInputs>(await asked)).Hashes);
    }

    [Fact]
    public async Task A_body_may_come_under_gzip_and_is_held_to_the_limit_unpacked()
    {
        await using var service = await StartWithAsync(new Limits { UploadBytes = 5000 });
        async Task<HttpResponseMessage> PostAsync(InputFile input, string encoding = "gzip", bool isDamaged = false)
        {
            using var form = ApiClient.Form(input);
            var bytes = Squeeze(
                await form.ReadAsByteArrayAsync(Cancellation), body => new GZipStream(body, CompressionLevel.Optimal));
            bytes[2] += (byte)(isDamaged ? 1 : 0);
            return await service.Api.PostJobAsync(
                new ByteArrayContent(bytes)
                {
                    Headers = { ContentType = form.Headers.ContentType, ContentEncoding = { encoding } },
                });
        }

        var accepted =
            await ApiClient.ReadAsync<JobAccepted>(await PostAsync(InputFile.Sample()), HttpStatusCode.Accepted);

        Assert.Equal(2, (await service.Api.JobAsync(accepted.Id)).Inputs[0].Customers);
        await ApiClient.RefusedAsync(
            PostAsync(new("a.txt", new string(' ', 9000))), HttpStatusCode.RequestEntityTooLarge, "5 KB");
        await ApiClient.RefusedAsync(PostAsync(InputFile.Sample(), "br"), HttpStatusCode.UnsupportedMediaType, "gzip");
        await ApiClient.RefusedAsync(
            PostAsync(InputFile.Sample(), isDamaged: true), HttpStatusCode.BadRequest, "gzip data is damaged");
    }

    [Fact]
    public async Task The_entries_of_an_archive_are_taken_as_they_arrive_and_each_only_once()
    {
        await using var service = await StartWithAsync(new Limits { SmallArchiveBytes = 0 });
        var large = Encoding.UTF8.GetString(InputFile.Square(2, size: 200).Bytes);
        var zip = InputFile.Zip("set.zip", ("input_1.txt", InputFile.SampleText), ("input_2.txt", large));
        using var upload = new SlowUpload();
        upload.AddPartOf(zip);
        var posted = service.Api.PostJobAsync(upload, key: "k");
        var id = await service.Api.FindAsync("k");

        await service.Api.WaitAsync(id, job => job.Inputs is [{ Name: "input_1.txt", Customers: 2 }]);
        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);
        await service.Api.SubmitAsync([zip], key: "k");

        Assert.Equal(
            [(1, "input_1.txt", 2), (2, "input_2.txt", 60)],
            (await service.Api.JobAsync(id)).Inputs.Select(input => (input.Number, input.Name, input.Customers ?? 0)));
    }

    private static byte[] Squeeze(byte[] bytes, Func<Stream, Stream> compressor)
    {
        var squeezed = new MemoryStream();
        using (var stream = compressor(squeezed))
        {
            stream.Write(bytes);
        }

        return squeezed.ToArray();
    }

    private static Task<LocalService> StartWithAsync(Limits limits) =>
        LocalService.StartAsync(ServiceRole.Api, adjust: services => services.AddSingleton(limits));

    private Task<Outcome> SubmitAsync(string server, params InputFile[] inputs)
    {
        var folder = Directory.CreateDirectory(_folder.PathOf(Path.GetRandomFileName())).FullName;
        Array.ForEach(inputs, input => File.WriteAllBytes(Path.Join(folder, input.Name), input.Bytes));
        return SolverExecutable.RunAsync("submit", folder, "--out", $"{folder}-out", "--server", server);
    }
}
