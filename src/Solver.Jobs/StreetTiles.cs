namespace Solver.Jobs;

/// <summary>Where browsers fetch a street map.</summary>
/// <param name="Url">The address of a tile, with {z}, {x} and {y} in it.</param>
/// <param name="Attribution">The credit that the map's licence demands, as plain text.</param>
public sealed record StreetTiles(string Url, string Attribution);
