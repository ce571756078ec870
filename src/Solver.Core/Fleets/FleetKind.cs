using Solver.Core.Fleets.Files;
using Solver.Core.Fleets.Files.Vrplib;
using Solver.Core.Fleets.Search;
using Solver.Core.Fleets.Storage;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets;

/// <summary>
/// The kind of problem with several vehicles: a <see cref="Fleet"/>, with a <see cref="FleetSolution"/>. It takes any
/// of VROOM's files that no narrower kind does, and those of VRPLIB and of Solomon.
/// </summary>
internal sealed class FleetKind : VroomKind
{
    public static FleetKind Instance { get; } = new();

    public override string Name => Fleet.KindName;

    public override IReadOnlyList<byte> Formats { get; } = [PackedFleet.Format];

    /// <summary>A solution takes up to some hundred kilobytes, and a search finds a better one all the time.</summary>
    public override int? MostStoredSolutions => 10;

    internal override int MostPackedBytes => PackedFleet.MostBytes;

    public override string MediaTypeOf(ISolution solution) =>
        solution is FleetSolution { Vrplib: not null } ? "text/plain" : SolutionMediaType;

    public override string StopNoun => "task";

    public override string Describe(ProblemSize size) =>
        $"{Plural.Of(size.Customers, "task")}, {Plural.Of(size.Periods ?? 1, "period")}";

    internal override MemoryCosts CostsOf(ProblemSize size) => FleetEngine.CostsOf(size);

    internal override bool Claims(string path) => base.Claims(path) || VrplibFiles.Claims(path);

    internal override bool Recognises(ReadOnlySpan<byte> beginning) => VrplibFiles.Recognises(beginning);

    internal override string OutputName(string stem) =>
        base.Claims(stem) ? base.OutputName(stem) : stem[..stem.LastIndexOf('.')] + VrplibFiles.SolutionEnding;

    internal override bool Owns(ISolution solution) => solution is FleetSolution;

    internal override bool TakesProblem(JsonPart root) => true;

    internal override Problem ParseProblem(JsonPart root, CancellationToken cancellation) =>
        FleetParser.Parse(root, defaultObjective: null, cancellation);

    internal override bool TakesSolution(JsonPart root) => true;

    internal override ISolution ParseSolution(JsonPart root, Problem? problem) =>
        FleetSolutionParser.Parse(root, (Fleet?)problem);

    internal override void WriteSolution(Stream stream, ISolution solution)
    {
        var routes = (FleetSolution)solution;
        if (routes.Vrplib is { } form)
        {
            VrplibSolution.Write(stream, routes, form);
        }
        else
        {
            FleetSolutionWriter.Write(stream, routes);
        }
    }

    internal override Problem UnpackProblem(ReadOnlySpan<byte> packed) => PackedFleet.Unpack(packed);

    internal override ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed) =>
        PackedFleetSolution.Unpack(packed);

    internal override SavedSearch ReadSearch(byte[] saved) => FleetKnowledgeFormat.Read(saved).Save();

    internal override SavedSearch MergeSearches(byte[] further, byte[] other, byte[]? common)
    {
        var start = common is null ? null : FleetKnowledgeFormat.Read(common);
        var knowledge = FleetKnowledgeFormat.Read(further);
        return FleetKnowledgeMerge.Of(knowledge, FleetKnowledgeFormat.Read(other), start).Save();
    }

    private protected override Problem? ParseOtherProblem(WholeFile file, string name) =>
        FileNames.IsJson(name) ? null : VrplibFiles.ParseFleet(file);

    /// <summary>A fleet from JSON has solutions only in JSON, and one from VRPLIB in either format.</summary>
    private protected override ISolution? ParseOtherSolution(WholeFile file, string name, Problem? problem) =>
        problem is null or Fleet { Vrplib: not null } && (VrplibFiles.Claims(name) || VrplibFiles.IsSolution(file.Text))
            ? VrplibSolution.Parse(file, (Fleet?)problem)
            : null;
}
