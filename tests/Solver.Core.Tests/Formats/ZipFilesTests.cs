using System.IO.Compression;
using System.Text;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public sealed class ZipFilesTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Litter_is_dropped_and_GBK_names_are_decoded()
    {
        var files = List(Zips.AsPeoplePack(BadInputs.Legal));

        Assert.Equal(
            ["set.zip/题目/INPUT_2.TXT", "set.zip/题目/README.txt", "set.zip/题目/城市.txt"], files.Select(file => file.Path));
        Assert.Equal(3, files[2].ReadCity(null, Token).Columns);
    }

    [Fact]
    public void UTF8_names_are_decoded_whether_marked_or_not()
    {
        var unmarked = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes("城市é.txt"));

        Assert.Equal("城市é.txt", List(Zips.Of([("城市é.txt", "")]))[0].Name);
        Assert.Equal("城市é.txt", List(Zips.Of([(unmarked, "")], Encoding.Latin1))[0].Name);
    }

    [Theory]
    [InlineData("../input_1.txt", "leaves the archive's folder")]
    [InlineData("a/../../.profile", "leaves the archive's folder")]
    [InlineData(@"..\input_1.txt", "leaves the archive's folder")]
    [InlineData("/tmp/input_1.txt", "leaves the archive's folder")]
    [InlineData(@"C:\input_1.txt", "leaves the archive's folder")]
    [InlineData("inner.zip", "an archive inside an archive")]
    public void A_bad_entry_is_refused_and_the_rest_stand(string path, string reason)
    {
        var files = List(Zips.Of([(path, BadInputs.Legal), ("input_2.txt", BadInputs.Legal)]));

        var refused = Assert.Single(files, file => file.Refusal is not null);
        Assert.Contains(reason, Assert.Throws<BadFileException>(refused.Open).Reason);
        Assert.Equal("input_2.txt", Assert.Single(files, file => file.Refusal is null).Name);
    }

    [Fact]
    public void Each_limit_is_held()
    {
        var zip = Zips.Of([("a", new string(' ', 600)), ("b", new string(' ', 500))]);
        string Refusal(ArchiveLimits limits) => Assert.Throws<BadFileException>(() => List(zip, limits)).Message;

        Assert.Equal(2, List(zip, new() { MaxEntries = 2, MaxTotalBytes = 1100 }).Count);
        Assert.Equal("set.zip: the archive has more than the limit of 1 entries", Refusal(new() { MaxEntries = 1 }));
        Assert.EndsWith("unpacks to more than the limit of 1 KB", Refusal(new() { MaxTotalBytes = 1000 }));
        Assert.Equal(
            ["the entry unpacks to more than the limit of 500 B", null],
            List(zip, new() { MaxFileBytes = 500 }).Select(file => file.Refusal?.Reason));
    }

    [Fact]
    public void A_huge_directory_is_refused_before_it_is_all_in_memory()
    {
        using var bytes = new MemoryStream(Zips.Of(Enumerable.Range(0, 20_000).Select(entry => ($"{entry}", ""))));
        var read = 0L;
        var zip = new SourceFile(
            "set.zip", bytes.Length, () => new SourceStream(bytes) { OnRead = total => read = total });

        Assert.Throws<BadFileException>(() => ZipFiles.List(zip, new() { MaxEntries = 10 }));
        Assert.InRange(read, 1, 20_000 * 46 / 2);
    }

    [Fact]
    public void A_changed_digit_is_noticed()
    {
        var zip = Zips.Of([("a.txt", BadInputs.Legal)], level: CompressionLevel.NoCompression);
        zip[zip.AsSpan().IndexOf("170 1000"u8)] = (byte)'2';

        Assert.Contains("damaged", Assert.Throws<BadFileException>(() => List(zip)[0].ReadCity(null, Token)).Reason);
    }

    [Fact]
    public void An_archive_that_is_cut_or_changed_anywhere_gives_the_true_city_or_an_error()
    {
        var zip = Zips.Of([("a.txt", BadInputs.Legal)]);
        var refused = 0;
        for (var at = 0; at < zip.Length; at++)
        {
            Assert.Throws<BadFileException>(() => List(zip[..at]));
            foreach (var flip in new[] { 0x01, 0x80, 0xFF })
            {
                try
                {
                    foreach (var file in List([.. zip[..at], (byte)(zip[at] ^ flip), .. zip[(at + 1)..]]))
                    {
                        Assert.Equal(BadInputs.Legal, SavedForms.Text(file.ReadCity(null, Token), CityWriter.Write));
                    }
                }
                catch (BadFileException)
                {
                    refused++;
                }
            }
        }

        Assert.InRange(refused, zip.Length, 3 * zip.Length);
    }

    private static IReadOnlyList<SourceFile> List(byte[] zip, ArchiveLimits? limits = null) =>
        ZipFiles.List(new SourceFile("set.zip", zip.Length, () => new MemoryStream(zip)), limits);
}
