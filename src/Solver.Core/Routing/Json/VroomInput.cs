using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Problems;

namespace Solver.Core.Routing.Json;

/// <summary>
/// A file in VROOM's format that is JSON, but is not yet made a problem. If it has only coordinates, a router can give
/// it its matrices first.
/// </summary>
public sealed class VroomInput
{
    /// <summary>Of a file, unpacked. Durations and distances between the most places take about 500 MB.</summary>
    public const long MostBytes = 600_000_000;

    internal VroomInput(JsonPart root) => Root = root;

    /// <summary>Each vehicle's id and profile, and a way to make an error at it.</summary>
    /// <exception cref="BadFileException">One is illegal.</exception>
    public IEnumerable<(ulong Id, string Profile, Func<Message, BadFileException> Error)> Vehicles =>
        Root.Required("vehicles").Items.Select(vehicle =>
            (vehicle.Required("id").Id(), vehicle.ProfileName(), (Func<Message, BadFileException>)vehicle.Error));

    internal JsonPart Root { get; }

    /// <summary>Reads a file with blocking reads, and leaves the stream open.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">It holds no JSON object.</exception>
    public static VroomInput Read(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        new(JsonFile.Read(stream, name, options, MostBytes, cancellation));

    /// <summary>Reads a file with asynchronous reads only.</summary>
    /// <inheritdoc cref="Read"/>
    public static async Task<VroomInput> ReadAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        new(await JsonFile.ReadAsync(stream, name, options, MostBytes, cancellation).ConfigureAwait(false));

    /// <summary>What a router must be asked; null if the file has matrices, or names rows of them.</summary>
    /// <param name="today">The day of periods that only count from midnight.</param>
    /// <exception cref="BadFileException">A place or a period is illegal.</exception>
    public MissingMatrices? FindMissingMatrices(DateOnly today) => MissingMatrices.Of(Root, today);

    /// <summary>Makes sure that every place that it names can be found on a map.</summary>
    /// <exception cref="BadFileException">One has only an index, or lies off the globe.</exception>
    public void DemandCoordinates()
    {
        var hint = new Message("vroom.noCoordinates", "a route's geometry needs coordinates");
        static bool IsNamed(NamedPlace place) => (place.Owner[place.Key] ?? place.Owner[place.IndexKey]) is not null;
        foreach (var place in NamedPlace.AllIn(Root).Where(IsNamed))
        {
            place.Owner.Required(place.Key, hint).OnGlobe();
        }
    }

    /// <summary>The problem, of the narrowest kind that honours all it asks for.</summary>
    /// <exception cref="BadFileException">It is illegal.</exception>
    public Problem ToProblem(CancellationToken cancellation = default) => VroomKind.ProblemOf(Root, cancellation);

    /// <summary>Writes its text as UTF-8, and leaves the stream open.</summary>
    public void WriteTo(Stream stream) => stream.Write(Root.File.Text);
}
