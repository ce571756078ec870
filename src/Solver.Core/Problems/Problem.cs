using System.Globalization;
using System.Security.Cryptography;

namespace Solver.Core.Problems;

/// <summary>
/// One input of any kind, as passes, batches, stores and workers see it. It judges and packs its own solutions, and
/// makes the engine that searches for them. It never changes.
/// </summary>
/// <remarks>Only this library defines kinds.</remarks>
public abstract class Problem
{
    private protected Problem()
    {
    }

    /// <summary>Its kind.</summary>
    public abstract ProblemKind Kind { get; }

    /// <summary>How large it is, for reports.</summary>
    public abstract ProblemSize Size { get; }

    /// <summary>Names it: the SHA-256 of <see cref="Pack()"/>, in lower-case hexadecimal.</summary>
    public string Hash => field ??= Convert.ToHexStringLower(ComputeHash());

    /// <summary>About the least memory of a process that solves it, the runtime's included, in bytes.</summary>
    public long LeastMemoryBytes => MemoryNeed.Of(CreateEngine().Costs);

    /// <summary>The beginning of <see cref="Hash"/>, by which a saved search knows its problem.</summary>
    internal ulong Fingerprint =>
        ulong.Parse(Hash.AsSpan(0, 2 * sizeof(ulong)), NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    /// <summary>
    /// Replays a solution by the letter of the rules, and says what makes it illegal or its time untrue; null if
    /// nothing does.
    /// </summary>
    public abstract string? FindFault(ISolution solution);

    /// <summary>
    /// Each rule that a solution of this kind breaks, as a line for people. There are none if the kind's replay stops
    /// at the first, which <see cref="FindFault"/> gives.
    /// </summary>
    public virtual IEnumerable<string> ListViolations(ISolution solution) => [];

    /// <summary>Replays a solution. This is the only way to one that can be stored.</summary>
    /// <exception cref="InvalidDataException">It is illegal, or its time is untrue.</exception>
    public CheckedSolution Check(ISolution solution) => FindFault(solution) is { } fault
        ? throw new InvalidDataException($"A new tour failed its replay: {fault}.")
        : new CheckedSolution(this, solution);

    /// <summary>The replay of a solution of this kind as lines for people, as far as it gets.</summary>
    public virtual IEnumerable<string> Explain(ISolution solution) => [];

    /// <summary>
    /// A legal solution with all that this release says of one, which a file or an earlier release may have left out.
    /// Its route and its time stay.
    /// </summary>
    public virtual ISolution Restate(ISolution solution) => solution;

    /// <summary>Whether a legal solution's file lacks something that <see cref="Restate"/> would put in it.</summary>
    public virtual bool IsOutdated(ISolution solution) => false;

    /// <summary>
    /// Its stored form, whose first byte is one of <see cref="ProblemKind.Formats"/>. Equal problems give equal bytes,
    /// so a hash of them names the problem.
    /// </summary>
    public abstract byte[] Pack();

    /// <summary>The stored form of a legal solution, without its time. Its first byte is such a format too.</summary>
    internal abstract byte[] Pack(ISolution solution);

    /// <summary>An engine with empty caches. Making one is cheap.</summary>
    internal abstract Engine CreateEngine();

    /// <summary>A large problem does this without making all of its stored form at once.</summary>
    private protected virtual byte[] ComputeHash() => SHA256.HashData(Pack());
}
