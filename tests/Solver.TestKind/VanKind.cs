using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.TestKind;

/// <summary>
/// A kind with several routes and a score of its own. Its files are JSON lists of lists of positions: an input has
/// one, and an output one for each van.
/// </summary>
internal sealed class VanKind : ProblemKind
{
    public const byte Format = 200;

    private const string Ending = ".vans";

    public static VanKind Instance { get; } = new();

    public override string Name => "vans";

    public override IReadOnlyList<byte> Formats { get; } = [Format];

    public override string SolutionMediaType => "application/x.vans";

    public static byte[] Pack(int[][] lists) => [Format, .. JsonSerializer.SerializeToUtf8Bytes(lists)];

    public override string Describe(ProblemSize size) => $"{size.Customers} stops for {VanProblem.Vans} vans";

    internal override MemoryCosts CostsOf(ProblemSize size) => default;

    internal override bool Claims(string path) => path.EndsWith(Ending, StringComparison.Ordinal);

    internal override bool Owns(ISolution solution) => solution is VanPlan;

    internal override string OutputName(string stem) => $"{stem[..^Ending.Length]}.plan{Ending}";

    internal override Problem ReadProblem(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        new VanProblem(JsonSerializer.Deserialize<int[][]>(stream)![0]);

    internal override async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation)
    {
        var lists = await JsonSerializer.DeserializeAsync<int[][]>(stream, cancellationToken: cancellation);
        return new VanProblem(lists![0]);
    }

    internal override ISolution ReadSolution(
        Stream stream, string name, Problem? problem, CancellationToken cancellation)
    {
        var plan = new VanPlan(JsonSerializer.Deserialize<int[][]>(stream)!);
        return problem?.FindFault(plan) is { } fault ? throw new BadFileException(name, null, fault) : plan;
    }

    internal override void WriteSolution(Stream stream, ISolution solution) =>
        JsonSerializer.Serialize(stream, ((VanPlan)solution).Routes);

    internal override Problem UnpackProblem(ReadOnlySpan<byte> packed) => new VanProblem(Unpack(packed)[0]);

    internal override ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed) => new VanPlan(Unpack(packed));

    internal override SavedSearch ReadSearch(byte[] saved) => VanSearch.Read(saved).Save();

    /// <summary>All passes try the ways in one order, so the one that has come further knows all.</summary>
    internal override SavedSearch MergeSearches(byte[] further, byte[] other, byte[]? common) => ReadSearch(further);

    private static int[][] Unpack(ReadOnlySpan<byte> packed) => JsonSerializer.Deserialize<int[][]>(packed[1..])!;
}
