using Solver.Days.Editing;
using Solver.Days.Model;
using Solver.Days.Reporting;
using Solver.Days.Views;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Sheets;
using Solver.Sheets.Days;

namespace Solver.Api.Days;

/// <summary>Some of the days, the latest dates first.</summary>
/// <param name="Days">Those of this page.</param>
/// <param name="Total">How many there are in all.</param>
internal sealed record DayPage(IReadOnlyList<DaySummary> Days, int Total);

/// <summary>A day that has been made or added to.</summary>
/// <param name="Id">Names it.</param>
internal sealed record DayReference(Guid Id);

/// <summary>An edit of a day's plan.</summary>
/// <param name="PlanVersion">
/// That of the board on which it was made. If the plan has changed since, it is refused.
/// </param>
/// <param name="Edit">The edit.</param>
/// <param name="Id">Chosen by the caller, it makes a repeat of the request change nothing more.</param>
internal sealed record EditRequest(int PlanVersion, Edit Edit, Guid? Id = null);

/// <summary>What a change of the plan has done.</summary>
/// <param name="Board">The day after it.</param>
/// <param name="Effect">What it costs and breaks; null for a repeat.</param>
internal sealed record EditResult(Board Board, Effect? Effect);

/// <summary>Asks for a better plan.</summary>
/// <param name="PlanVersion">As in an edit.</param>
/// <param name="Time">
/// How long to search, such as 30s; at most 10 s after the dispatch. By default it suits the day.
/// </param>
internal sealed record OptimiseRequest(int PlanVersion, string? Time = null);

/// <summary>Asks for the failed and unplanned orders to be carried into another day.</summary>
/// <param name="PlanVersion">As in an edit.</param>
/// <param name="Into">That day; null for a new one on the next date, with the same vans.</param>
internal sealed record CarryOverRequest(int PlanVersion, Guid? Into = null);

/// <summary>The secret of one van's or one order's link.</summary>
/// <param name="Id">The van's or the order's.</param>
/// <param name="Token">
/// Opens /courier/van/{token} and /api/vans/{token}, or /track/{token} and /api/tracking/{token}.
/// </param>
/// <param name="Expires">When it stops working.</param>
internal sealed record DayLink(int Id, string Token, DateTimeOffset Expires);

/// <summary>What has come of a van's reports. Each that is not refused is stored.</summary>
/// <param name="View">The van's day after them.</param>
/// <param name="Refused">Those that were not.</param>
internal sealed record ReportResult(VanView View, IReadOnlyList<RefusedReport> Refused);

/// <summary>What is kept from one day for the next.</summary>
internal sealed record DayDefaults
{
    public IReadOnlyList<Van> Vans { get; init; } = [];

    public IReadOnlyList<Site> Depots { get; init; } = [];

    /// <summary>How the orders' sheet is read, and how travel times are found.</summary>
    public ImportSettings? Settings { get; init; }

    /// <summary>How the vehicles' sheet is read.</summary>
    public IReadOnlyDictionary<string, VanField> VanColumns { get; init; } = new Dictionary<string, VanField>();

    public string? TimeZone { get; init; }

    public Goal Goal { get; init; }
}

/// <summary>What this server can do for a day.</summary>
/// <param name="Tiles">The street map, if it has one.</param>
/// <param name="HasGeocoder">Whether it looks addresses up.</param>
internal sealed record DayServices(StreetTiles? Tiles, bool HasGeocoder);

/// <summary>An address to look up. It travels in a body, so that it gets into no log.</summary>
/// <param name="Address">As it was typed.</param>
internal sealed record AddressQuestion(string Address);
