using Solver.Core.Formats;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Search;
using Solver.Core.Rounds.Storage;

namespace Solver.Core.Rounds;

/// <summary>One courier's kind of problem: a <see cref="Round"/>, with a <see cref="RoundSolution"/>.</summary>
internal sealed class RoundKind : ProblemKind
{
    public static RoundKind Instance { get; } = new();

    public override string Name => Round.KindName;

    public override IReadOnlyList<byte> Formats { get; } = [PackedRound.Format];

    public override string SolutionMediaType => "application/json";

    /// <summary>A round's file calls its stops jobs.</summary>
    public override string Describe(ProblemSize size) =>
        $"{Plural.Of(size.Customers, "job")}, {Plural.Of(size.Periods ?? 1, "period")}";

    internal override MemoryCosts CostsOf(ProblemSize size) => RoundEngine.CostsOf(size);

    internal override bool Claims(string path) => FileNames.IsJson(path);

    internal override bool Owns(ISolution solution) => solution is RoundSolution;

    internal override string OutputName(string stem) => $"{stem[..stem.LastIndexOf('.')]}.solution.json";

    internal override Problem ReadProblem(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        RoundReader.Read(stream, name, options, cancellation);

    internal override async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        await RoundReader.ReadAsync(stream, name, options, cancellation).ConfigureAwait(false);

    internal override ISolution ReadSolution(
        Stream stream, string name, Problem? problem, CancellationToken cancellation) =>
        RoundSolutionReader.Read(stream, name, (Round?)problem, cancellation);

    internal override void WriteSolution(Stream stream, ISolution solution) =>
        RoundSolutionWriter.Write(stream, (RoundSolution)solution);

    internal override Problem UnpackProblem(ReadOnlySpan<byte> packed) => PackedRound.Unpack(packed);

    internal override ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed) =>
        PackedRoundSolution.Unpack(packed);

    internal override bool ReadsSearch(byte format) =>
        format == RoundKnowledgeFormat.Release11Format || base.ReadsSearch(format);

    internal override SavedSearch ReadSearch(byte[] saved) => RoundKnowledgeFormat.Read(saved).Save();

    internal override SavedSearch MergeSearches(byte[] further, byte[] other, byte[]? common)
    {
        var knowledge = RoundKnowledgeFormat.Read(further);
        var start = common is null ? null : RoundKnowledgeFormat.Read(common);
        KnowledgeMerge.Add(knowledge, RoundKnowledgeFormat.Read(other), start);
        return knowledge.Save();
    }
}
