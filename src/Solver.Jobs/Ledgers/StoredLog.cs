namespace Solver.Jobs.Ledgers;

/// <summary>An input's log as the store has it.</summary>
/// <param name="Release11State">The state that release 1.1 kept in place of a log, if there is one.</param>
/// <param name="Events">In the order of their arrival.</param>
/// <param name="SeenByReplans">How many of them a re-plan has seen, if one is due; otherwise null.</param>
public sealed record StoredLog(StoredJson? Release11State, IReadOnlyList<StoredJson> Events, int? SeenByReplans);

/// <summary>A part of a log.</summary>
/// <param name="Json">What it holds.</param>
/// <param name="RecordedAt">When it was stored, on the database's clock.</param>
public sealed record StoredJson(string Json, DateTime RecordedAt);
