namespace Solver.Core.Routing.Search.Model;

/// <summary>A <see cref="DriverBreak"/> on the search's clock.</summary>
internal readonly record struct BreakTerms(Windows Windows, int Seconds, IReadOnlyList<long>? MaxLoad);
