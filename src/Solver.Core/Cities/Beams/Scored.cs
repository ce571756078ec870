namespace Solver.Core.Cities.Beams;

/// <summary>A candidate for a <see cref="Shortlist{T}"/>. A lower score is better.</summary>
internal readonly record struct Scored<T>(int Score, T Item);
