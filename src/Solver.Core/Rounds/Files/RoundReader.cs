using Solver.Core.Rounds;
using Solver.Core.Rounds.Files;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>
/// Reads a round from VROOM's JSON, as people save it: with a byte-order mark, in UTF-16, under gzip, with comments. It
/// only reads forwards, and leaves the stream open.
/// </summary>
public static class RoundReader
{
    /// <summary>The most bytes of a round's file, unpacked.</summary>
    public const long MostBytes = 256_000_000;

    /// <summary>Reads a round with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="cancellation">Looked at before every read, and every period.</param>
    /// <exception cref="BadFileException">
    /// The round is illegal, or asks for what only a fleet honours. The reason begins with the JSON path.
    /// </exception>
    public static Round Read(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        RoundParser.Parse(JsonFile.Read(stream, name, options, MostBytes, cancellation), cancellation);

    /// <summary>Reads a round with asynchronous reads only, as a web server's request body demands.</summary>
    /// <inheritdoc cref="Read"/>
    public static async Task<Round> ReadAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        var root = await JsonFile.ReadAsync(stream, name, options, MostBytes, cancellation).ConfigureAwait(false);
        return RoundParser.Parse(root, cancellation);
    }
}
