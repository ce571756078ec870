using Solver.Core.Formats;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Formats;

/// <summary>Small legal rounds and solutions that between them use every key, for mutating and fuzzing.</summary>
internal static class RoundSeeds
{
    private const string Full = """
        {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "start": [10, 50], "time_window": [28800, 64800],
          "description": "Ann", "profile": "van", "phone": 171}], "estimated": true,
         "jobs": [{"id": 7, "location_index": 1, "service": 300, "time_windows": [[32400, 36000], [40000, 41000]],
           "description": "Caf\u00e9 王", "address": "1 Quay", "note": "Ring"},
          {"id": 8, "location_index": 2, "location": [10.1, 50.1]},
          {"id": 9, "location_index": 2, "time_windows": [[0, 29000]]}],
         "matrices": {"van": {"periods": [
          {"from": 28800, "durations": [[0, 3000, 2400], [3000, 0, 1800], [2400, 1800, 0]]},
          {"from": 32400, "durations": [[0, 1500, 1200], [1500, 0, 900], [1200, 900, 0]]}]}}}
        """;

    private const string Open = """
        // A round that ends at its last job.
        {"vehicles": [{"id": 2, "start_index": 1}], "jobs": [{"id": 1, "location_index": 0},],
         "matrices": {"car": {"durations": [[0, null], [60.5, 0]]}}}
        """;

    private const string OlderForm = """
        {"vehicles": [{"id": 3, "end_index": 0, "time_window": [1900000000, 1900030000]}],
         "jobs": [{"id": 1, "location_index": 1}], "matrix": [[0, 9], [9, 0]], "options": {"g": false}}
        """;

    public static Round Round { get; } = RoundReader.Read(new MemoryStream(SavedForms.Utf8(Full)), "seed.json");

    public static IReadOnlyList<byte[]> Rounds { get; } =
    [
        SavedForms.Utf8(Full),
        SavedForms.Utf8(Open),
        SavedForms.Utf8(OlderForm),
        SavedForms.All["UTF-16 from PowerShell"](Open),
        SavedForms.All["gzip"](OlderForm),
    ];

    /// <summary>Of <see cref="Round"/>.</summary>
    public static IReadOnlyList<byte[]> Solutions { get; } = [SolutionOf([8, 7]), SolutionOf([7]), SolutionOf([])];

    private static byte[] SolutionOf(ulong[] order)
    {
        var left = Round.Jobs.Select(job => job.Id).Except(order).Select(job => new UnassignedJob(job));
        var solution = new RoundSolution(1, order is [] ? [] : [.. RoundReplay.Drive(Round, order)], [.. left]);
        var text = SavedForms.Text(solution, (stream, written) => RoundSolutionWriter.Write(stream, written, 0));
        return SavedForms.Utf8(text.Replace("  ", ""));
    }
}
