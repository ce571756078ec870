using Solver.Core.Rounds;

namespace Solver.Sheets.Stops;

/// <summary>One courier's part of a sheet.</summary>
/// <param name="Courier">Its name; null if the sheet names none.</param>
/// <param name="Depot">Where it starts and ends.</param>
/// <param name="Shift">When it leaves, and by when it must be back.</param>
/// <param name="Stops">Its deliveries, in the sheet's order.</param>
public sealed record CourierList(string? Courier, StopRow Depot, TimeWindow Shift, IReadOnlyList<StopRow> Stops);
