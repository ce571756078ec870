using Solver.Core.Formats;

namespace Solver.Core.Problems;

/// <summary>
/// One kind of <see cref="Problem"/>: all that is done with its files and stored forms before there is a problem to
/// ask. Commands, the store and the workers reach every kind through this, and so know none.
/// </summary>
public abstract class ProblemKind
{
    private protected ProblemKind()
    {
    }

    /// <summary>What the store and the API call it: one word in lower case, which never changes.</summary>
    public abstract string Name { get; }

    /// <summary>
    /// The first bytes of its stored problems and solutions that this release reads. No other kind has one of them, and
    /// a value once released is never reused.
    /// </summary>
    public abstract IReadOnlyList<byte> Formats { get; }

    /// <summary>The media type of a solution's file.</summary>
    public abstract string SolutionMediaType { get; }

    /// <summary>
    /// How many of one input's latest solutions a store keeps whole; null for all. A kind whose solutions are large,
    /// and improve all the time, sets it.
    /// </summary>
    public virtual int? MostStoredSolutions => null;

    /// <summary>More than the stored form of any of its problems.</summary>
    internal virtual int MostPackedBytes => 100_000_000;

    /// <summary>That of one solution's file, which may be in another of the kind's formats.</summary>
    public virtual string MediaTypeOf(ISolution solution) => SolutionMediaType;

    /// <summary>What reports call one of the stops that a solution leaves out.</summary>
    public virtual string StopNoun => "job";

    /// <summary>A size in words, such as "5×6, 2 customers".</summary>
    public abstract string Describe(ProblemSize size);

    /// <summary>The <see cref="Problem.LeastMemoryBytes"/> of a problem that is not loaded.</summary>
    public long LeastMemoryBytes(ProblemSize size) => MemoryNeed.Of(CostsOf(size));

    /// <summary>The <see cref="Engine.Costs"/> of a problem that is not loaded.</summary>
    internal abstract MemoryCosts CostsOf(ProblemSize size);

    /// <summary>Whether an input or an output of this name may be of this kind.</summary>
    internal abstract bool Claims(string path);

    /// <summary>Whether a file whose name tells no kind is one of this kind's, by the beginning of its text.</summary>
    internal virtual bool Recognises(ReadOnlySpan<byte> beginning) => false;

    /// <summary>Whether a solution is of this kind.</summary>
    internal abstract bool Owns(ISolution solution);

    /// <summary>What an input's output is called.</summary>
    /// <param name="stem">The input's name, without a folder, unsafe letters, or endings such as .txt and .gz.</param>
    internal abstract string OutputName(string stem);

    /// <summary>
    /// Reads an input that it claims with blocking reads, and leaves the stream open. Errors call it by the name. Where
    /// kinds share a format, the problem is of whichever the content tells.
    /// </summary>
    internal abstract Problem ReadProblem(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation);

    /// <summary>The same with asynchronous reads only.</summary>
    internal abstract Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation);

    /// <summary>Reads an output. If a problem of this kind is given, the solution must pass its replay.</summary>
    internal abstract ISolution ReadSolution(
        Stream stream, string name, Problem? problem, CancellationToken cancellation);

    /// <summary>Reads an output that it claims, of whichever kind with that format the content tells.</summary>
    internal virtual ISolution ReadAnySolution(Stream stream, string name, CancellationToken cancellation) =>
        ReadSolution(stream, name, problem: null, cancellation);

    /// <summary>Writes an output, and leaves the stream open.</summary>
    internal abstract void WriteSolution(Stream stream, ISolution solution);

    /// <summary>Reads what <see cref="Problem.Pack()"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    internal abstract Problem UnpackProblem(ReadOnlySpan<byte> packed);

    /// <summary>Reads what <see cref="CheckedSolution.Pack"/> wrote, given its time.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    internal abstract ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed);

    /// <summary>Whether it reads the saved searches that begin with this byte.</summary>
    internal virtual bool ReadsSearch(byte format) => Formats.Contains(format);

    /// <summary>Reads <see cref="SavedSearch.Bytes"/>.</summary>
    /// <exception cref="InvalidDataException">They are damaged.</exception>
    internal abstract SavedSearch ReadSearch(byte[] saved);

    /// <summary>Joins the searches of two passes that ran side by side, so that the work of neither is lost.</summary>
    /// <param name="further">The one that has come further. Where the two merely differ, its values stay.</param>
    /// <param name="other">The other one.</param>
    /// <param name="common">The one that both began from, if that is known.</param>
    internal abstract SavedSearch MergeSearches(byte[] further, byte[] other, byte[]? common);
}
