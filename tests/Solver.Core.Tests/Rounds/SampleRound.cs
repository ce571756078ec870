using System.Text;
using Solver.Core.Formats;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

/// <summary>Two jobs, and traffic that halves at nine. Job 8 first takes 5760 s, and the other order 6120 s.</summary>
internal static class SampleRound
{
    public const string Text = """
        {
          "vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "time_window": [28800, 64800]}],
          "jobs": [
            {"id": 7, "location_index": 1, "service": 300, "time_windows": [[32400, 36000]], "description": "Bakery"},
            {"id": 8, "location_index": 2, "service": 120, "location": [116.41, 39.91]}
          ],
          "matrices": {"car": {"periods": [
            {"from": 28800, "durations": [[0, 3000, 2400], [3000, 0, 1800], [2400, 1800, 0]]},
            {"from": 32400, "durations": [[0, 1500, 1200], [1500, 0, 900], [1200, 900, 0]]}
          ]}}
        }
        """;

    /// <summary>The text with some of it replaced. An apostrophe stands for a quotation mark.</summary>
    public static string With(string old, string replacement)
    {
        Assert.Contains(old.Replace('\'', '"'), Text, StringComparison.Ordinal);
        return Text.Replace(old.Replace('\'', '"'), replacement.Replace('\'', '"'), StringComparison.Ordinal);
    }

    public static Round Read(string text = Text) =>
        RoundReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "day.json");
}
