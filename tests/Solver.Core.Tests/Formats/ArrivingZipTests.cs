using System.IO.Compression;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public class ArrivingZipTests
{
    private static readonly (string, string)[] Entries =
    [
        ("set/", ""), ("set/b.txt", new('b', 900)), (".DS_Store", "litter"), ("../out.txt", "refused"),
        ("set/城市.txt", "1 2 3"), ("set/empty.txt", ""),
    ];

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void Byte_by_byte_it_finds_what_the_directory_lists_and_before_that_comes(CompressionLevel level)
    {
        var whole = Zips.Of(Entries, level: level);
        var arrived = 0;
        var found = new List<(string Path, string Text)>();
        var archive = new SourceFile("a.zip", 0, () => new MemoryStream(whole, 0, arrived));
        var zip = new ArrivingZip(archive, new ArchiveLimits());
        for (; arrived <= whole.AsSpan().IndexOf("PK\u0001\u0002"u8); arrived++)
        {
            while (zip.Next() is { } file)
            {
                found.Add(Read(file));
            }
        }

        arrived = whole.Length;
        Assert.Null(zip.Next());
        Assert.Equal(3, found.Count);
        Assert.Equal(ZipFiles.List(archive).Where(file => file.Refusal is null).Select(Read).Order(), found.Order());
    }

    [Fact]
    public void A_header_without_sizes_leaves_the_rest_to_the_directory()
    {
        var whole = Zips.Of(Entries[1..]);
        whole[6] |= 8;

        Assert.Null(new ArrivingZip(new("a.zip", 0, () => new MemoryStream(whole)), new()).Next());
    }

    [Fact]
    public void A_damaged_entry_fails_its_checksum()
    {
        var whole = Zips.Of(Entries[1..], level: CompressionLevel.NoCompression);
        whole[500]++;
        var file = new ArrivingZip(new("a.zip", 0, () => new MemoryStream(whole)), new()).Next()!;

        Assert.Throws<InvalidDataException>(() => Read(file));
    }

    private static (string Path, string Text) Read(SourceFile file)
    {
        using var reader = new StreamReader(file.Open());
        return (file.Path, reader.ReadToEnd());
    }
}
