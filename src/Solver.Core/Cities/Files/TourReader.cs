using Solver.Core.Cities;
using Solver.Core.Cities.Files;

namespace Solver.Core.Formats;

/// <summary>Reads an output, in every form that <see cref="CityReader"/> takes, and leaves the stream open.</summary>
public static class TourReader
{
    /// <summary>Reads a tour with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="city">If given, the tour is replayed there, and must be legal and truly timed.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">The file holds no tour, or the tour fails its replay.</exception>
    public static Tour Read(Stream stream, string name, City? city = null, CancellationToken cancellation = default)
    {
        var parser = new TourParser(name, ReadOptions.Default);
        TextSource.Feed(stream, parser, cancellation);
        return parser.Finish(city);
    }

    /// <summary>Reads a tour with asynchronous reads only, as a web server's request body demands.</summary>
    /// <inheritdoc cref="Read"/>
    public static async Task<Tour> ReadAsync(
        Stream stream, string name, City? city = null, CancellationToken cancellation = default)
    {
        var parser = new TourParser(name, ReadOptions.Default);
        await TextSource.FeedAsync(stream, parser, cancellation).ConfigureAwait(false);
        return parser.Finish(city);
    }
}
