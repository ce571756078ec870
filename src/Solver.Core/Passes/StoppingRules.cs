namespace Solver.Core.Passes;

/// <summary>When an input with a tour is good enough, though it is not proven. Either rule alone is enough.</summary>
public sealed record StoppingRules
{
    /// <summary>Search until there is a proof or the time is up.</summary>
    public static StoppingRules None { get; } = new();

    /// <summary>Stop once the lower bound is within this percentage of the best tour's time.</summary>
    public double? GapPercent { get; init; }

    /// <summary>Stop after this much <see cref="LearntState.SearchSinceGain"/>.</summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>Whether an input in this state needs no more search.</summary>
    public bool AreMetBy(LearntState state) =>
        AreMetBy(state.BestTime, state.BoundOnTime, state.SearchSinceGain.TotalSeconds);

    internal bool AreMetBy(long? bestTime, long? lowerBound, double secondsSinceGain) =>
        bestTime is { } best
        && (100.0 * (best - lowerBound) <= GapPercent * best || secondsSinceGain >= Patience?.TotalSeconds);
}
