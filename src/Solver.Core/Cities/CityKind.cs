using Solver.Core.Cities.Model;
using Solver.Core.Cities.Storage;
using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Core.Cities;

/// <summary>The contest's kind of problem: a <see cref="City"/>, whose solution is a <see cref="Tour"/>.</summary>
internal sealed class CityKind : ProblemKind
{
    private const string Input = "input";
    private const string Output = "output";

    public static CityKind Instance { get; } = new();

    public override string Name => City.KindName;

    public override IReadOnlyList<byte> Formats { get; } = [PackedCity.Format];

    public override string SolutionMediaType => "text/plain";

    public override string Describe(ProblemSize size) =>
        $"{size.Rows}×{size.Columns}, {Plural.Of(size.Customers, "customer")}";

    internal override MemoryCosts CostsOf(ProblemSize size) => GridModel.CostsOf((int)size.Cells).Memory;

    /// <summary>The contest's files may have any name.</summary>
    internal override bool Claims(string path) => true;

    internal override bool Owns(ISolution solution) => solution is Tour;

    internal override string OutputName(string stem)
    {
        var at = stem.LastIndexOf(Input, StringComparison.OrdinalIgnoreCase);
        return at < 0 ? $"{Output}_{stem}.txt" : $"{stem[..at]}{Output}{stem[(at + Input.Length)..]}.txt";
    }

    internal override Problem ReadProblem(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        CityReader.Read(stream, name, options, cancellation);

    internal override async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        await CityReader.ReadAsync(stream, name, options, cancellation).ConfigureAwait(false);

    internal override ISolution ReadSolution(
        Stream stream, string name, Problem? problem, CancellationToken cancellation) =>
        TourReader.Read(stream, name, (City?)problem, cancellation);

    internal override void WriteSolution(Stream stream, ISolution solution) => TourWriter.Write(stream, (Tour)solution);

    internal override Problem UnpackProblem(ReadOnlySpan<byte> packed) => PackedCity.Unpack(packed);

    internal override ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed) =>
        new Tour(time, PackedWalk.Unpack(packed));

    internal override SavedSearch ReadSearch(byte[] saved) => CityKnowledgeFormat.Read(saved).Save();

    internal override SavedSearch MergeSearches(byte[] further, byte[] other, byte[]? common)
    {
        var knowledge = CityKnowledgeFormat.Read(further);
        var theirs = CityKnowledgeFormat.Read(other);
        var start = common is null ? null : CityKnowledgeFormat.Read(common);
        knowledge.Add(theirs, start);
        return knowledge.Save();
    }
}
