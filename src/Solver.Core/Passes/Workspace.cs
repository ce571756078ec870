using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;

namespace Solver.Core.Passes;

/// <summary>A problem and the leg times that passes have worked out on it. It serves one pass at a time.</summary>
/// <remarks>Keeping it between passes only saves time: all that they need to carry on is in the learnt state.</remarks>
public sealed partial class Workspace
{
    private readonly Lock _rowsLock = new();
    private readonly long _bareBytes;
    private readonly Lazy<(TimeLimits, Neighbourhood)> _tableGuides;
    private ExactRows? _exactRows;

    /// <summary>Begins with nothing worked out.</summary>
    public Workspace(Problem problem)
        : this(problem, problem.CreateModel())
    {
    }

    internal Workspace(Problem problem, SearchModel model)
    {
        Problem = problem;
        Model = model;
        _bareBytes = model.Bytes;
        _tableGuides = new(() => GuidesOf(model));
    }

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>The memory that it holds, in bytes.</summary>
    public long Bytes =>
        Model.Bytes + (_exactRows?.Bytes ?? 0) + (CandidateRows?.Table.Bytes ?? 0)
        + ((long)TimeExpandedGraph.BytesPerDeparture * Ascent?.Walks.Graph.Count ?? 0);

    /// <summary>The part of <see cref="Bytes"/> that passes have worked out.</summary>
    internal long CacheBytes => Bytes - _bareBytes;

    internal SearchModel Model { get; }

    /// <summary>
    /// The model, to the strategies that <see cref="Repertoire.For"/> chooses for one of this kind.
    /// </summary>
    internal TravelModel Travel => (TravelModel)Model;

    /// <summary>
    /// What a <see cref="TableModel"/>'s own deadline and windows imply. It is at most some megabytes.
    /// </summary>
    internal (TimeLimits Limits, Neighbourhood Neighbours) TableGuides => _tableGuides.Value;

    internal CandidateRows? CandidateRows { get; set; }

    internal MultiplierAscent? Ascent { get; set; }

    /// <summary>The duration and memory for which a time-expanded graph was last found too large.</summary>
    internal (int Duration, long Bytes)? FailedGraph { get; set; }

    /// <summary>See <see cref="TravelModel.FindGroups"/>; known once a pass has gone beyond the opening.</summary>
    internal StopGroups? Groups { get; set; }

    internal bool IsMostlyGrouped => 2 * (Groups?.GroupedCustomers ?? 0) > Model.Trip.Customers;

    internal ExactRows ExactRows(LegTimer timer)
    {
        lock (_rowsLock)
        {
            return _exactRows ??= new ExactRows(Travel, timer, Model.Costs.HasCheapRows ? null : Groups);
        }
    }

    private static (TimeLimits, Neighbourhood) GuidesOf(SearchModel model)
    {
        var legs = ((TableModel)model).Legs;
        var limits = new TimeLimits(legs, legs.Deadline);
        return (limits, new(limits));
    }
}
