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
    public void A_refused_write_says_so()
    {
        var error = Assert.Throws<IOException>(
            () => AtomicFile.Write(Target, _ => throw new UnauthorizedAccessException()));

        Assert.Equal($"{Target}: cannot be written: permission denied", error.Message);
    }
}
