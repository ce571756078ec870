using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;
using Solver.Core.Orders.Proofs;
using Solver.Core.Running;

namespace Solver.Core.Passes.Strategies;

/// <summary>
/// Raises the lower bound by beams that prune only on valid bounds. One that never overflows is a proof.
/// </summary>
/// <remarks>
/// One start runs at a time, and it alone touches the knowledge's least legs and samples; it adds to them directly, so
/// an interrupted start loses nothing.
/// </remarks>
internal sealed class ProofStrategy(Workspace workspace) : Strategy
{
    // The most customers for which a proof can be counted on, by how the legs are known; and for which it often works.
    private const int SureOnSamples = 12;
    private const int SureOnRows = 24;
    private const int LikelyOnRows = 42;

    /// <summary>A time graph is given up beyond this many departures, or crossings swept to find them.</summary>
    private const int MostDepartures = 100_000;
    private const int MostSweptCrossings = 500_000_000;

    /// <summary>
    /// Each fourfold width raises the bound by about a percent at most, so a gap wider than this stays.
    /// </summary>
    private const double HopelessGap = 0.05;

    private const int FloodsPerStart = 16;

    private Trip Trip => workspace.Trip;

    public override int FirstWidth => 2048;

    public override int Growth => 4;

    public override bool IsRandom => false;

    private bool IsLikely => Trip.Customers <= (ExactRows.Suit(Trip) ? LikelyOnRows : SureOnSamples);

    public static bool IsNearlySure(Trip trip) => trip.Customers <= (ExactRows.Suit(trip) ? SureOnRows : SureOnSamples);

    public override double Weight(Knowledge knowledge) =>
        IsNearlySure(Trip) ? 10 : IsLikely ? 1 : knowledge.LeastLegs.IsComplete ? 0.2 : 0.7;

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var (survey, samples, best) = (knowledge.LeastLegs, knowledge.Samples, knowledge.Limit);
        var means = new Surveyor(Trip, knowledge.MeanLegs, waits: true).Legs();
        return tools =>
        {
            var surveyor = new Surveyor(Trip, survey, waits: false);
            if (!survey.IsComplete && !PeriodicLegs.TryComplete(Trip, survey, tools.Legs))
            {
                surveyor.Complete(Crew.Solo, [tools.Legs]);
            }

            var least = surveyor.Legs();
            return ExactRows.Suit(Trip) ? OnRows(least, best, width, tools)
                : IsLikely ? OnSamples(new SampledLegs(Trip, least, samples), least, means, best, tools)
                : OnLeastLegs(least, best, width, tools);
        };
    }

    /// <summary>Small maps: exact legs, and the walk bound if the first, narrow start was not enough.</summary>
    private Finding OnRows(LegMatrix least, int best, int width, SearchTools tools)
    {
        var table = workspace.ExactRows(tools.Legs);
        var (legs, bounds) = ((ILegRows)tools.ReaderOf(table), least);
        if (width > FirstWidth && !workspace.HasTooManyDepartures && !(workspace.Rebates?.Walks.Graph.Horizon >= best))
        {
            var most =
                Math.Min(MostSweptCrossings / Trip.City.Lights.Length, tools.CacheBytes / TimeGraph.BytesPerDeparture);
            var graph = TimeGraph.Build(Trip, legs, best, (int)Math.Min(MostDepartures, most));
            workspace.HasTooManyDepartures = graph is null;
            workspace.Rebates = graph is null
                ? null
                : new RebateFitter(Trip, new WalkBound(Trip, graph), table.LuckyLegs(0.4));
        }

        if (workspace.Rebates is { } fitter && fitter.Walks.Graph.Horizon >= best)
        {
            (legs, bounds) = (fitter.Walks, fitter.Fit(tools.Budget));
        }

        var order = tools.Beam.Run(Stretch.Whole(Trip), legs, TreeOn(bounds), width, best, best);
        return new Finding(tools.DriveIfBefore(order, best))
        {
            LowerBound = tools.Beam.Bound,
            WantsWider = tools.Beam.Overflowed,
            IsExhausted = width > FirstWidth && IsHopeless(tools.Beam.Bound, best),
        };
    }

    /// <summary>
    /// Few customers on a large map: solve on bounds, flood where they flatter the best order, and repeat.
    /// </summary>
    private Finding OnSamples(SampledLegs legs, LegMatrix least, LegMatrix means, int best, SearchTools tools)
    {
        var estimate = TreeOn(least);
        for (var floods = 0; ; floods++)
        {
            var order = tools.Beam.Run(Stretch.Whole(Trip), legs, estimate, Trip.Customers << Trip.Customers, best);
            if (order is null || floods == FloodsPerStart)
            {
                return new Finding(null) { LowerBound = tools.Beam.Bound };
            }

            if (!legs.Refine(order.Customers, means, tools.Legs))
            {
                return new Finding(tools.Drive(order.Customers)) { LowerBound = order.Time };
            }
        }
    }

    /// <summary>
    /// Many customers on a large map: the best order on least legs, which is tight only among alike lights.
    /// </summary>
    private Finding OnLeastLegs(LegMatrix least, int best, int width, SearchTools tools)
    {
        var order = tools.Beam.Run(Stretch.Whole(Trip), least, TreeOn(least), width, best);
        var isHopeless = IsHopeless(tools.Beam.Bound, best);
        return new Finding(isHopeless ? null : tools.DriveIfBefore(order, best))
        {
            LowerBound = tools.Beam.Bound,
            WantsWider = tools.Beam.Overflowed,
            IsExhausted = isHopeless || !tools.Beam.Overflowed,
        };
    }

    private bool IsHopeless(int bound, int best) => !IsLikely && best - bound > HopelessGap * (best - Trip.StartTime);

    private TreeEstimate TreeOn(LegMatrix legs) => new(new HeldKarp(legs, Stretch.Whole(Trip), iterations: 1000));
}
