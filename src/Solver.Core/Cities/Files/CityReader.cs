using Solver.Core.Cities;
using Solver.Core.Cities.Files;

namespace Solver.Core.Formats;

/// <summary>
/// Reads an input, in any of the forms in which people save it, gzip included. It only reads forwards, holds nothing
/// but the city and one buffer, and leaves the stream open.
/// </summary>
/// <example>
/// <code>
/// using var file = File.OpenRead("input_1.txt");
/// var city = CityReader.Read(file, "input_1.txt");
/// </code>
/// </example>
public static class CityReader
{
    /// <summary>Reads a city with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">The input is illegal.</exception>
    /// <exception cref="InsufficientMemoryException">The city does not fit in memory.</exception>
    public static City Read(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        var parser = new CityParser(name, options ?? ReadOptions.Default);
        TextSource.Feed(stream, new SheetSpotter(name, parser), cancellation);
        return parser.Finish();
    }

    /// <summary>Reads a city with asynchronous reads only, as a web server's request body demands.</summary>
    /// <inheritdoc cref="Read"/>
    public static async Task<City> ReadAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        var parser = new CityParser(name, options ?? ReadOptions.Default);
        await TextSource.FeedAsync(stream, new SheetSpotter(name, parser), cancellation).ConfigureAwait(false);
        return parser.Finish();
    }
}
