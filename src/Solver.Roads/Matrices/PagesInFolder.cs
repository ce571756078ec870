using System.IO.Hashing;
using System.Runtime.InteropServices;
using Solver.Core.Formats;
using Solver.Core.Rounds;
using Solver.Roads.Routers;

namespace Solver.Roads.Matrices;

/// <summary>
/// Keeps each page in a file, for later runs on the same machine. A file that is damaged is only fetched again.
/// </summary>
/// <param name="folder">It is made when the first page comes.</param>
/// <param name="isFresh">Whether the pages of earlier runs are passed over.</param>
/// <param name="clock">Tells which have expired.</param>
internal sealed class PagesInFolder(string folder, bool isFresh, TimeProvider clock) : IPageStore
{
    /// <summary>The file's name has the format's version.</summary>
    private const string Ending = ".page1";

    private const int ChecksumBytes = sizeof(ulong);

    private readonly DateTime _opened = clock.GetUtcNow().UtcDateTime;

    public IEnumerable<Page> Find(string series, Func<Coordinates, bool> isWanted)
    {
        var files = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles($"*{Ending}") : [];
        var oldest = clock.GetUtcNow().UtcDateTime - IPageStore.Lifetime;
        foreach (var file in files.OrderBy(file => file.LastWriteTimeUtc))
        {
            var isOfSeries = file.Name.StartsWith(series, StringComparison.Ordinal);
            if (file.LastWriteTimeUtc < oldest)
            {
                file.Delete();
            }
            else if (isOfSeries && (!isFresh || file.LastWriteTimeUtc >= _opened) && Read(file) is { } page)
            {
                yield return page;
            }
        }
    }

    public void Add(string series, Page page)
    {
        using var bytes = new MemoryStream();
        bytes.Write(MemoryMarshal.AsBytes<int>([page.Sources.Length, page.Targets.Length]));
        bytes.Write(MemoryMarshal.AsBytes<Waypoint>([.. page.Sources, .. page.Targets]));
        bytes.Write(MemoryMarshal.AsBytes<int>([.. page.Seconds, .. page.Metres]));
        var checksum = XxHash3.Hash(bytes.ToArray());
        bytes.Write(checksum);
        Directory.CreateDirectory(folder);
        AtomicFile.Write(Path.Join(folder, $"{series}-{Convert.ToHexStringLower(checksum)}{Ending}"), bytes.WriteTo);
    }

    private static Page? Read(FileInfo file)
    {
        ReadOnlySpan<byte> rest;
        try
        {
            rest = File.ReadAllBytes(file.FullName);
        }
        catch (FileNotFoundException)
        {
            // Another run has just found it expired.
            return null;
        }

        if (rest.Length <= ChecksumBytes || !rest[^ChecksumBytes..].SequenceEqual(XxHash3.Hash(rest[..^ChecksumBytes])))
        {
            return null;
        }

        var counts = Take<int>(ref rest, 2);
        var cells = counts[0] * counts[1];
        return new(
            Take<Waypoint>(ref rest, counts[0]),
            Take<Waypoint>(ref rest, counts[1]),
            Take<int>(ref rest, cells),
            Take<int>(ref rest, cells));
    }

    private static T[] Take<T>(ref ReadOnlySpan<byte> rest, int count)
        where T : struct
    {
        var values = new T[count];
        var bytes = MemoryMarshal.AsBytes(values.AsSpan());
        rest[..bytes.Length].CopyTo(bytes);
        rest = rest[bytes.Length..];
        return values;
    }
}
