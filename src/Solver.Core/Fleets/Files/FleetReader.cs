using System.Globalization;
using System.Text.Json;
using Solver.Core.Fleets;
using Solver.Core.Fleets.Files;
using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>
/// Reads a fleet from VROOM's JSON, as people save it: with a byte-order mark, in UTF-16, under gzip, with comments. A
/// file with one vehicle gives a fleet too. It only reads forwards, and leaves the stream open.
/// </summary>
public static class FleetReader
{
    /// <summary>The most bytes of a fleet's file, unpacked.</summary>
    public const long MostBytes = VroomInput.MostBytes;

    /// <summary>Reads a fleet with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="cancellation">Looked at before every read, and every matrix.</param>
    /// <exception cref="BadFileException">The fleet is illegal. The reason begins with the JSON path.</exception>
    public static Fleet Read(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        var root = JsonFile.Read(stream, name, options, MostBytes, cancellation);
        return FleetParser.Parse(root, defaultObjective: null, cancellation);
    }

    /// <summary>Reads a fleet with asynchronous reads only, as a web server's request body demands.</summary>
    /// <inheritdoc cref="Read"/>
    public static async Task<Fleet> ReadAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        var root = await JsonFile.ReadAsync(stream, name, options, MostBytes, cancellation).ConfigureAwait(false);
        return FleetParser.Parse(root, defaultObjective: null, cancellation);
    }

    /// <summary>Makes sense of the body of a request from one of VROOM's clients.</summary>
    /// <exception cref="BadFileException">The fleet or an option is illegal.</exception>
    public static FleetRequest RequestOf(VroomInput body, CancellationToken cancellation = default)
    {
        var root = body.Root;
        if (root["options"]?["c"] is { } planMode && IsSet(planMode))
        {
            throw planMode.Error(
                new Message("vroom.planMode", "Solver has no plan mode; leave it out, and 'steps' start the search"));
        }

        var timeLimit = root["options"]?["l"] is { } limit ? TimeLimitOf(limit) : (TimeSpan?)null;
        var wantsGeometry = root["options"]?["g"] is { } geometry && IsSet(geometry);
        return new(FleetParser.Parse(root, Objective.Cost, cancellation), timeLimit, wantsGeometry);
    }

    /// <summary>Clients also send the seconds as text, since they once went on to a command line.</summary>
    private static TimeSpan TimeLimitOf(JsonPart limit)
    {
        var seconds = limit.Kind == JsonTokenType.String
            && double.TryParse(limit.String(), NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed)
                ? parsed
                : limit.Number();
        return seconds > 0
            ? TimeSpan.FromSeconds(Math.Clamp(seconds, 0.001, int.MaxValue))
            : throw limit.Mismatch(new Message("fleet.wantsTimeLimit", "seconds above 0"));
    }

    /// <summary>vroom-express takes any value for a flag, as JavaScript does.</summary>
    private static bool IsSet(JsonPart flag) => flag.Kind switch
    {
        JsonTokenType.False => false,
        JsonTokenType.Number => flag.Number() != 0,
        JsonTokenType.String => flag.String().Length > 0,
        _ => true,
    };
}
