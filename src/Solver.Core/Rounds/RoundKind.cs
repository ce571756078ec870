using Solver.Core.Formats;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Files;
using Solver.Core.Rounds.Search;
using Solver.Core.Rounds.Storage;
using Solver.Core.Routing.Json;

namespace Solver.Core.Rounds;

/// <summary>One courier's kind of problem: a <see cref="Round"/>, with a <see cref="RoundSolution"/>.</summary>
internal sealed class RoundKind : VroomKind
{
    public static RoundKind Instance { get; } = new();

    public override string Name => Round.KindName;

    public override IReadOnlyList<byte> Formats { get; } = [PackedRound.Format];

    /// <summary>A round's file calls its stops jobs.</summary>
    public override string Describe(ProblemSize size) =>
        $"{Plural.Of(size.Customers, "job")}, {Plural.Of(size.Periods ?? 1, "period")}";

    internal override MemoryCosts CostsOf(ProblemSize size) => RoundEngine.CostsOf(size);

    internal override bool Owns(ISolution solution) => solution is RoundSolution;

    internal override bool TakesProblem(JsonPart root) => RoundScope.Holds(root);

    internal override Problem ParseProblem(JsonPart root, CancellationToken cancellation) =>
        RoundParser.Parse(root, cancellation);

    internal override bool TakesSolution(JsonPart root) => RoundSolutionParser.Recognises(root);

    internal override ISolution ParseSolution(JsonPart root, Problem? problem) =>
        RoundSolutionParser.Parse(root, (Round?)problem);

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
