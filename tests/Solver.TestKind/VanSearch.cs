using System.Text.Json;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.TestKind;

/// <summary>How far a <see cref="VanEngine"/> has come.</summary>
/// <param name="Stops">The problem's stops.</param>
/// <param name="Fingerprint">The problem's fingerprint.</param>
/// <param name="Tried">How many ways to share the stops have been tried.</param>
/// <param name="Best">The best plan so far.</param>
internal sealed record VanSearch(int Stops, ulong Fingerprint, int Tried, int[][]? Best)
{
    public int Ways => (int)Math.Pow(VanProblem.Vans, Stops);

    public static VanSearch Read(byte[] saved) => JsonSerializer.Deserialize<VanSearch>(saved.AsSpan(1))!;

    public Score? BestScore() => Best is null ? null : new VanPlan(Best).Score;

    public SavedSearch Save() => new([VanKind.Format, .. JsonSerializer.SerializeToUtf8Bytes(this)], Stops, Fingerprint)
    {
        BestScore = BestScore(),
        BoundOnTime = Tried == Ways ? BestScore()?.Time : null,
        SpentSeconds = Tried / Budget.WorkPerSecond,
    };
}
