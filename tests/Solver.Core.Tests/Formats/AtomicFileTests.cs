using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public sealed class AtomicFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("solver-test-");

    public AtomicFileTests() => File.WriteAllText(Target, "old");

    private string Target => Path.Join(_folder.FullName, "output_1.txt");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void The_old_file_stands_until_the_new_one_is_whole()
    {
        AtomicFile.Write(Target, stream =>
        {
            stream.Write("new"u8);
            stream.Flush();
            Assert.Equal("old", File.ReadAllText(Target));
        });

        Assert.Equal("new", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void A_disk_that_fills_leaves_the_old_file_and_no_draft()
    {
        var error = Assert.Throws<IOException>(() => AtomicFile.Write(Target, stream =>
        {
            stream.Write("ne"u8);
            throw new IOException($"No space left on device : '{((FileStream)stream).Name}'");
        }));

        Assert.Equal($"{Target}: cannot be written: No space left on device", error.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void A_writer_that_is_overtaken_after_its_look_looks_again()
    {
        var seen = new List<string>();
        bool IsWanted()
        {
            seen.Add(File.ReadAllText(Target));
            _ = seen.Count == 1 && AtomicFile.WriteIf(Target, () => true, stream => stream.Write("better"u8));
            return seen[^1] == "old";
        }

        Assert.False(AtomicFile.WriteIf(Target, IsWanted, stream => stream.Write("worse"u8)));

        Assert.Equal(["old", "better"], seen);
        Assert.Equal("better", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void Of_writers_that_race_to_add_one_to_the_same_number_exactly_one_does()
    {
        File.WriteAllBytes(Target, [0]);
        var wins = new int[40];

        Parallel.For(0, 4, _ =>
        {
            while (File.ReadAllBytes(Target)[0] is var number && number < wins.Length)
            {
                var won = AtomicFile.WriteIf(
                    Target, () => File.ReadAllBytes(Target)[0] == number,
                    stream => stream.WriteByte((byte)(number + 1)));
                Interlocked.Add(ref wins[number], won ? 1 : 0);
            }
        });

        Assert.All(wins, count => Assert.Equal(1, count));
    }

    [Fact]
    public void A_refused_write_says_so()
    {
        var error = Assert.Throws<IOException>(
            () => AtomicFile.Write(Target, _ => throw new UnauthorizedAccessException()));

        Assert.Equal($"{Target}: cannot be written: permission denied", error.Message);
    }
}
