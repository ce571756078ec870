using Solver.Core.Rounds;

namespace Solver.Core.Routing.Json;

/// <summary>The times of a legal input, as far as they can show a slip in their unit or their clock.</summary>
/// <param name="Shift">From the earliest start of any vehicle to the latest end.</param>
/// <param name="Stops">What has a service and windows.</param>
/// <param name="PeriodStarts">When each period of the travel times begins.</param>
/// <param name="Legs">The seconds of each leg in the first period.</param>
internal sealed record StatedTimes(
    TimeWindow Shift, IReadOnlyList<StatedStop> Stops, long[] PeriodStarts, IEnumerable<int> Legs)
{
    public BrokenRule? FindSlip() => ClockSigns.Find(this) ?? MillisecondSigns.Find(this);
}
