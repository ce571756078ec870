namespace Solver.TestKit;

/// <summary>A new, empty folder that is deleted on disposal.</summary>
public sealed class TempFolder : IDisposable
{
    /// <summary>The folder's full path.</summary>
    public string Path { get; } = Directory.CreateTempSubdirectory("solver-test-").FullName;

    /// <summary>The full path of an entry, which need not exist.</summary>
    public string PathOf(string relativePath) => System.IO.Path.Combine(Path, relativePath);

    /// <summary>Writes a file, and any folders above it, and returns its full path.</summary>
    public string Write(string relativePath, string text)
    {
        var file = new FileInfo(PathOf(relativePath));
        file.Directory!.Create();
        File.WriteAllText(file.FullName, text);
        return file.FullName;
    }

    /// <inheritdoc />
    public void Dispose() => Directory.Delete(Path, recursive: true);
}
