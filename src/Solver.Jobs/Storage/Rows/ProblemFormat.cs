using Solver.Core.Kinds;
using Solver.Core.Problems;

namespace Solver.Jobs.Storage.Rows;

/// <summary>What a worker must be able to read to search a stored problem.</summary>
/// <param name="Kind">See <see cref="ProblemKind.Name"/>.</param>
/// <param name="Number">The first byte of the stored problem; see <see cref="ProblemKind.Formats"/>.</param>
public readonly record struct ProblemFormat(string Kind, int Number)
{
    /// <summary>All that this process reads.</summary>
    public static IEnumerable<ProblemFormat> Known =>
        ProblemKinds.All.SelectMany(kind => kind.Formats.Select(number => new ProblemFormat(kind.Name, number)));

    /// <summary>The newest format of a kind. A worker that reads it reads the older ones too.</summary>
    public static ProblemFormat NewestOf(ProblemKind kind) => new(kind.Name, kind.Formats.Max());

    /// <summary>As a worker announces it, such as <c>city/1</c>.</summary>
    public override string ToString() => $"{Kind}/{Number}";
}
