using System.Security.Cryptography;
using Solver.Core.MultiStart;

namespace Solver.Core.Problems;

/// <summary>
/// One input of any kind, as passes, batches, stores and workers see it: a time-dependent travelling salesman problem
/// that can judge and pack its own solutions. It never changes.
/// </summary>
/// <remarks>The search sees it only through its <see cref="SearchModel"/>. Only this library defines kinds.</remarks>
public abstract class Problem
{
    private protected Problem()
    {
    }

    /// <summary>How large it is, for reports.</summary>
    public abstract ProblemSize Size { get; }

    /// <summary>Names it: the SHA-256 of <see cref="Pack()"/>, in lower-case hexadecimal.</summary>
    public string Hash => field ??= Convert.ToHexStringLower(ComputeHash());

    /// <summary>About the least memory of a process that solves it, the runtime's included, in bytes.</summary>
    public long LeastMemoryBytes => MemoryNeed.Of(CreateModel().Costs);

    /// <summary>
    /// Replays a solution by the letter of the rules, and says what makes it illegal or its time untrue; null if
    /// nothing does.
    /// </summary>
    public abstract string? FindFault(ISolution solution);

    /// <summary>Replays a solution. This is the only way to one that can be stored.</summary>
    /// <exception cref="InvalidDataException">It is illegal, or its time is untrue.</exception>
    public CheckedSolution Check(ISolution solution) => FindFault(solution) is { } fault
        ? throw new InvalidDataException($"A new tour failed its replay: {fault}.")
        : new CheckedSolution(this, solution);

    /// <summary>
    /// A legal solution with all that this release says of one, which a file or an earlier release may have left out.
    /// Its route and its time stay.
    /// </summary>
    public virtual ISolution Restate(ISolution solution) => solution;

    /// <summary>
    /// Its stored form, whose first byte names the kind and the format. Equal problems give equal bytes, so a hash of
    /// them names the problem.
    /// </summary>
    public abstract byte[] Pack();

    /// <summary>The stored form of a legal solution, without its time. The first byte names the format.</summary>
    internal abstract byte[] Pack(ISolution solution);

    /// <summary>A model with empty caches. Making one is cheap.</summary>
    internal abstract SearchModel CreateModel();

    /// <summary>A large problem does this without making all of its stored form at once.</summary>
    private protected virtual byte[] ComputeHash() => SHA256.HashData(Pack());
}
