namespace Solver.Core.Routing;

/// <summary>How fast all roads are from some moment until the next factor's. The first also holds before.</summary>
/// <param name="From">When it begins.</param>
/// <param name="SpeedFactor">Divides the time of each leg: at 0.5 it takes twice as long.</param>
public readonly record struct TrafficFactor(long From, double SpeedFactor);
