using System.Collections.Immutable;
using Solver.Core.Problems;

namespace Solver.Core.Kinds;

/// <summary>Finds the kind of a file, a solution or a stored form.</summary>
public static partial class ProblemKinds
{
    private static ImmutableArray<ProblemKind> _all = [.. BuiltInKinds.All];

    /// <summary>Every kind that this process can read and solve.</summary>
    public static IReadOnlyList<ProblemKind> All => _all;

    /// <summary>The kind whose files may have any name, and which so has those whose names tell nothing.</summary>
    internal static ProblemKind OfAnyFile => OfFile("");

    /// <summary>The kind with this <see cref="ProblemKind.Name"/>; null if only a newer release knows it.</summary>
    public static ProblemKind? Named(string? name) => _all.FirstOrDefault(kind => kind.Name == name);

    /// <summary>
    /// The kind that the name of an input or an output tells. Where kinds share an ending it is the narrowest of them,
    /// and only <see cref="Problem.Kind"/> is certain.
    /// </summary>
    public static ProblemKind OfFile(string path) => _all.Last(kind => kind.Claims(path));

    /// <summary>The kind of problem that a solution answers.</summary>
    /// <exception cref="ArgumentException">It is of no kind of this library's.</exception>
    public static ProblemKind Of(ISolution solution) =>
        _all.FirstOrDefault(kind => kind.Owns(solution))
        ?? throw new ArgumentException("No kind of problem has such a solution.", nameof(solution));

    /// <summary>Reads what <see cref="Problem.Pack()"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static Problem UnpackProblem(ReadOnlySpan<byte> packed) =>
        (OfPacked(packed) ?? throw Unknown("input")).UnpackProblem(packed);

    /// <summary>Reads what <see cref="CheckedSolution.Pack"/> wrote. That needs no problem, and is no replay.</summary>
    /// <param name="time">Its <see cref="CheckedSolution.Time"/>.</param>
    /// <param name="packed">The bytes.</param>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed) =>
        (OfPacked(packed) ?? throw Unknown("tour")).UnpackSolution(time, packed);

    /// <summary>The first kind that reads all of some saved searches, or null.</summary>
    internal static ProblemKind? OfSearches(params byte[][] searches) =>
        _all.FirstOrDefault(kind => searches.All(saved => saved is [var format, ..] && kind.ReadsSearch(format)));

    /// <summary>Adds a kind that is not built in, as the process starts.</summary>
    /// <exception cref="ArgumentException">Another kind has its name or one of its formats.</exception>
    internal static void Register(ProblemKind kind) => ImmutableInterlocked.Update(
        ref _all,
        all => all.Any(other => other.Name == kind.Name || other.Formats.Intersect(kind.Formats).Any())
            ? throw new ArgumentException($"Another kind has the name or a format of '{kind.Name}'.", nameof(kind))
            : all.Add(kind));

    /// <summary>The kind that a stored form's first byte tells, or null.</summary>
    internal static ProblemKind? OfPacked(ReadOnlySpan<byte> packed) =>
        packed is [var format, ..] ? _all.FirstOrDefault(kind => kind.Formats.Contains(format)) : null;

    private static InvalidDataException Unknown(string what) =>
        new($"The stored {what} is damaged, or was stored by a newer version of Solver.");
}
