using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;
using Solver.Core.Problems;

namespace Solver.Core.Cities.Search;

/// <summary>Searches a city, and keeps the legs that its passes have worked out.</summary>
/// <param name="problem">The city, or the rest of a tour through it.</param>
/// <param name="model">Its legs.</param>
internal sealed class CityEngine(Problem problem, TravelModel model)
    : MultiStartEngine<CityKnowledge, CityTools>(problem)
{
    private readonly Lock _rowsLock = new();
    private ExactRows? _exactRows;

    public TravelModel Model => model;

    public override MemoryCosts Costs => model.Costs.Memory;

    public override long Bytes
    {
        get
        {
            var graphBytes = (long)TimeExpandedGraph.BytesPerDeparture * (Ascent?.Walks.Graph.Count ?? 0);
            return model.Bytes + (_exactRows?.Bytes ?? 0) + graphBytes;
        }
    }

    public MultiplierAscent? Ascent { get; set; }

    /// <summary>The duration and memory for which a time-expanded graph was last found too large.</summary>
    public (int Duration, long Bytes)? FailedGraph { get; set; }

    /// <summary>See <see cref="TravelModel.FindGroups"/>; known once a pass has gone beyond the opening.</summary>
    public StopGroups? Groups { get; set; }

    public bool IsMostlyGrouped => 2 * (Groups?.GroupedCustomers ?? 0) > model.Trip.Customers;

    public ExactRows ExactRows(LegTimer timer)
    {
        lock (_rowsLock)
        {
            return _exactRows ??= new ExactRows(model, timer, model.Costs.HasCheapRows ? null : Groups);
        }
    }

    public override byte[] OrderOf(ISolution solution) => model.OrderOf(solution);

    public override Repertoire<CityTools> RepertoireFor(CityKnowledge knowledge, SearchRequest request) =>
        new CityRepertoire(new(this, knowledge, request.Share) { Exchange = request.Exchange });

    protected override CityKnowledge Read(byte[]? saved)
    {
        var knowledge = saved is null ? new(model.Trip.Stops) : CityKnowledgeFormat.Read(saved);
        knowledge.Departure = model.Trip.Departure;
        model.Pace = knowledge.Pace;
        return knowledge;
    }
}
