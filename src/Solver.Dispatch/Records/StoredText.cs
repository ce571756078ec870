namespace Solver.Dispatch.Records;

/// <summary>A part of a record, as a store keeps it.</summary>
/// <param name="Json">What it holds.</param>
/// <param name="RecordedAt">When it was stored.</param>
public sealed record StoredText(string Json, DateTime RecordedAt);
