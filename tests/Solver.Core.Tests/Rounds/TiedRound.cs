using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

/// <summary>Three jobs along one street, 100 s apart. Every good order waits for the furthest.</summary>
internal static class TiedRound
{
    public const long Time = 5360;

    public const string Text = """
        {
          "vehicles": [{"id": 1, "start_index": 0, "end_index": 0}],
          "jobs": [
            {"id": 1, "location_index": 1},
            {"id": 2, "location_index": 2, "service": 60},
            {"id": 3, "location_index": 3, "service": 60, "time_windows": [[5000, 6000]]}
          ],
          "matrices": {"car": {"durations": [
            [0, 100, 200, 300], [100, 0, 100, 200], [200, 100, 0, 100], [300, 200, 100, 0]
          ]}}
        }
        """;

    /// <summary>It drives 600 s.</summary>
    public static RoundSolution Straight => Serving(1, 2, 3);

    /// <summary>It drives 800 s, and is back at the same time.</summary>
    public static RoundSolution Zigzag => Serving(2, 1, 3);

    /// <summary>A solution without reasons or a latest departure.</summary>
    public static RoundSolution Serving(params ulong[] order) => new(
        1,
        order is [] ? [] : [.. RoundReplay.Drive(SampleRound.Read(Text), order)],
        [.. new ulong[] { 1, 2, 3 }.Except(order).Select(id => new UnassignedJob(id))]);
}
