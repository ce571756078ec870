namespace Solver.Core.Routing.Search.Routes;

/// <summary>How changes to a route are ranked before they are made. The search varies it from step to step.</summary>
/// <param name="Weights">Those of the energy.</param>
internal readonly record struct Judgement(Weights Weights)
{
    /// <summary>
    /// How much of the price of waiting counts. At 1, a detour that only fills a wait is free, however long it is.
    /// </summary>
    public double ShareOfWaiting { get; init; } = 1;

    /// <summary>
    /// Whether a change passes that breaks a limit only by an estimate. Making it then shows the truth.
    /// </summary>
    public bool IsHopeful { get; init; }
}
