using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using static Solver.Core.Cities.Proofs.ProofParameters;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Raises the lower bound by beams that prune only on bounds. One that never overflows is a proof.
/// </summary>
/// <remarks>
/// One start runs at a time, and it alone touches the knowledge's least legs and samples; it adds to them directly, so
/// an interrupted start loses nothing. Passes side by side divide the survey and the sampling. A beam cannot be
/// divided, and is left to the first of them.
/// </remarks>
internal sealed class ProofStrategy(CityPass pass) : CityStrategy(pass)
{
    /// <summary>It has done its share, and cannot go on before it has those of the passes beside it.</summary>
    private volatile bool _awaitsOthers;

    public override int Id => CityStrategyId.Proof;

    public override int FirstWidth => Proof.FirstWidth;

    public override int Growth => Proof.Growth;

    public override bool IsRandom => false;

    public override bool CarriesOn => !Knowledge.LeastLegs.IsComplete;

    /// <summary>Whether the customers are few enough that a proof will probably succeed.</summary>
    private bool IsLikely => Trip.Customers <= (Model.Costs.HasCheapRows ? Proof.LikelyOnRows : Proof.SureOnSamples);

    /// <summary>Whether the proof is by dynamic discretisation discovery.</summary>
    private bool IsOnSamples => !Model.Costs.HasCheapRows && IsLikely;

    /// <summary>Whether this pass has done all of the proof that can be divided.</summary>
    private bool IsLeftToOthers => _awaitsOthers || (Knowledge.LeastLegs.IsComplete && Share.Index > 0 && !IsOnSamples);

    /// <summary>A proof that seems out of reach is tried once, and only when the other strategies have run.</summary>
    private bool IsPutOff
    {
        get
        {
            var track = Knowledge.Tracks[Id];
            var hasFailedBefore = track.LimitAtExhaustion > 0;
            var isPremature = track.Width > FirstWidth && Knowledge.Spent < Proof.SecondsBeforeUnlikely;
            return IsOutOfReach(Knowledge.LowerBound, Knowledge.Limit) && (hasFailedBefore || isPremature);
        }
    }

    /// <summary>Whether a proof can be counted on: the trip is small, and none has failed on it.</summary>
    public static bool IsNearlySure(TravelModel model, CityKnowledge knowledge)
    {
        var mostCustomers = model.Costs.HasCheapRows ? Proof.SureOnRows : Proof.SureOnSamples;
        var hasFailed = knowledge.Tracks.GetValueOrDefault(CityStrategyId.Proof).IsExhausted;
        return model.Trip.Customers <= mostCustomers && !hasFailed && !knowledge.HasUnsoundBounds;
    }

    public override double Weight
    {
        get
        {
            if (Knowledge.HasUnsoundBounds || IsLeftToOthers || IsPutOff)
            {
                return 0;
            }

            if (IsNearlySure(Model, Knowledge))
            {
                return Share.Index > 0 ? Proof.WeightOfHelper : Proof.WeightIfSure;
            }

            if (IsLikely)
            {
                return Proof.WeightIfLikely;
            }

            var isSearchUrgent = Knowledge.IsYoung && Knowledge.StartsAtBest < Promise.TellingStarts;
            return Knowledge.LeastLegs.IsComplete || isSearchUrgent ? Proof.WeightIfUnlikely : Proof.WeightOfSurvey;
        }
    }

    public override Start Plan(int width, Random random)
    {
        var survey = Knowledge.LeastLegs;
        var best = Knowledge.Limit;
        var means = EstimateLegs().Means;
        var bestOrder = Knowledge.BestOrder;
        return tools =>
        {
            if (!survey.IsComplete)
            {
                Model.SurveyLeastLegs(survey, tools.Timer, Share);
                if (!survey.IsComplete || (Share.Index > 0 && !IsOnSamples))
                {
                    _awaitsOthers = true;
                    return new Finding(null) { IsPartial = true };
                }
            }

            var least = Model.LeastLegs(survey);

            // A beam's bound stops at the best time, so least legs that are too long would pass for a proof. If the
            // best order exposes them, the bound that they imply is handed in, to be found unsound.
            var boundOnBestOrder = Trip.Departure + least.Along(Trip, bestOrder);
            if (boundOnBestOrder > best)
            {
                return new Finding(null) { LowerBound = boundOnBestOrder };
            }

            var tree = BoundOn(least);
            var finding = Prove(new(least, tree), means, best, width, tools);

            // A beam rounds its estimates down, so where very many orders tie it ends just below the tree's bound.
            var boundOfTree = Trip.Departure + tree.Seconds;
            return finding with { LowerBound = (int)Math.Max(finding.Bound.Time, boundOfTree) };
        };
    }

    private Finding Prove(LeastBounds least, LegMatrix means, int best, int width, CityTools tools)
    {
        if (Model.Costs.HasCheapRows)
        {
            return ProveOnRows(least, best, width, tools);
        }

        return IsOnSamples
            ? ProveOnSamples(new SampledLegs(Trip, least.Legs, Knowledge.Samples), least, means, best, tools)
            : ProveOnLeastLegs(least, best, width, tools);
    }

    /// <summary>A beam on exact legs, with the Lagrangian relaxation if the first, narrow start fell short.</summary>
    /// <remarks>A graph holds every order that ends before its horizon, so it serves best times up to that.</remarks>
    private Finding ProveOnRows(LeastBounds least, int best, int width, CityTools tools)
    {
        var table = Engine.ExactRows(tools.Timer);
        ILegRows legs = tools.ReaderOf(table);
        var tree = least.Tree;
        var bytes = tools.Budget.CacheBytes;
        var duration = best - Trip.Departure;
        if (width > FirstWidth && MayGraphFit(duration, bytes) && AscentFor(best) is null)
        {
            Engine.Ascent = TryRelax(table, legs, best, bytes);
            Engine.FailedGraph = Engine.Ascent is null ? (duration, bytes) : null;
        }

        if (AscentFor(best) is { } ascent)
        {
            legs = ascent.Walks;
            tree = BoundOn(ascent.Fit(tools.Budget));
        }

        var estimate = new TreeEstimate(tree);
        var order = tools.Beam.Run(Stretch.Whole(Trip), legs, estimate, width, limit: best, horizon: best);
        return tools.DriveIfBefore(order, best) with
        {
            LowerBound = tools.Beam.Bound,
            WantsWider = tools.Beam.Overflowed,
            IsExhausted = width > FirstWidth && IsOutOfReach(tools.Beam.Bound, best),
        };
    }

    /// <summary>The engine's relaxation, if it has one whose graph reaches as far as a horizon.</summary>
    private MultiplierAscent? AscentFor(int horizon)
    {
        var ascent = Engine.Ascent;
        return ascent is not null && ascent.Walks.Graph.Horizon >= horizon ? ascent : null;
    }

    /// <summary>A graph that was too large is tried again only for a clearly shorter tour, or more memory.</summary>
    private bool MayGraphFit(int duration, long bytes)
    {
        if (Engine.FailedGraph is not { } failed)
        {
            return true;
        }

        return duration < Proof.RetryShare * failed.Duration || Proof.RetryShare * bytes > failed.Bytes;
    }

    /// <summary>The relaxation, or null if its graph would take too long to build or too much memory.</summary>
    private MultiplierAscent? TryRelax(ExactRows table, ILegRows legs, int horizon, long bytes)
    {
        var mostInTime = Math.Min(Proof.MostDepartures, Proof.MostVisitedNodes / Model.Costs.Nodes);
        var mostInMemory = bytes / TimeExpandedGraph.BytesPerDeparture;
        var graph = TimeExpandedGraph.Build(Trip, legs, horizon, (int)Math.Min(mostInTime, mostInMemory));
        if (graph is null)
        {
            return null;
        }

        var walks = new WalkRelaxation(Trip, graph);
        return new MultiplierAscent(Trip, walks, firstGuess: table.LowerTailMeans(Multipliers.FirstTailShare));
    }

    /// <summary>
    /// Dynamic discretisation discovery, for few customers and legs that are costly to time. It finds the best order on
    /// lower bounds, samples a leg of that order whose bound is not exact, and repeats.
    /// </summary>
    private Finding ProveOnSamples(SampledLegs legs, LeastBounds least, LegMatrix means, int best, CityTools tools)
    {
        var estimate = new TreeEstimate(least.Tree);

        // This width holds every state, so the beam never overflows.
        var width = Trip.Customers << Trip.Customers;
        var ownFirstCustomers = OwnFirstCustomers(means);
        TimedOrder? BestOf(ulong firstCustomers)
        {
            legs.FirstCustomers = firstCustomers;
            return tools.Beam.Run(Stretch.Whole(Trip), legs, estimate, width, best);
        }

        // The bound must hold for all orders, whichever pass's they are.
        Finding Bounded(ISolution? solution)
        {
            BestOf(Trip.AllCustomers);
            return new Finding(solution) { LowerBound = tools.Beam.Bound };
        }

        for (var samples = 0; samples < Proof.SamplesPerStart; samples++)
        {
            var order = BestOf(ownFirstCustomers);
            if (order is null)
            {
                // Its own orders are ruled out, so it helps with the others'.
                ownFirstCustomers = Trip.AllCustomers;
                order = BestOf(ownFirstCustomers);
            }

            if (order is null)
            {
                break;
            }

            if (!legs.Refine(order.Customers, means, tools.Timer))
            {
                return Bounded(tools.Timer.Drive(order.Customers));
            }
        }

        // A sample rules out the others' orders too, so each start's are handed in.
        return Bounded(null) with { IsPartial = Share.Count > 1 };
    }

    /// <summary>
    /// The customers with which this pass's orders begin. They are dealt out nearest first, so that the two directions
    /// of a tour mostly fall to different passes.
    /// </summary>
    private ulong OwnFirstCustomers(LegMatrix means)
    {
        var nearestFirst = Enumerable.Range(0, Trip.Customers).OrderBy(to => means[Trip.Origin, to]);
        return StopSet.Of(nearestFirst.Where((_, rank) => Share.Holds(rank)));
    }

    /// <summary>
    /// For many customers and legs that are costly to time: the best order on least legs. Its bound is tight only if
    /// legs hardly vary.
    /// </summary>
    private Finding ProveOnLeastLegs(LeastBounds least, int best, int width, CityTools tools)
    {
        var order = tools.Beam.Run(Stretch.Whole(Trip), least.Legs, new TreeEstimate(least.Tree), width, best);
        var isOutOfReach = IsOutOfReach(tools.Beam.Bound, best);
        return tools.DriveIfBefore(isOutOfReach ? null : order, best) with
        {
            LowerBound = tools.Beam.Bound,
            WantsWider = tools.Beam.Overflowed,
            IsExhausted = isOutOfReach || !tools.Beam.Overflowed,
        };
    }

    /// <summary>Whether the gap between a bound and the best time is too wide for a proof to close.</summary>
    private bool IsOutOfReach(int bound, int best) =>
        !IsLikely && best - bound > Proof.UnclosableGap * (best - Trip.Departure);

    private HeldKarp BoundOn(LegMatrix legs) => new(legs, Stretch.Whole(Trip), Dilation.TreesPerCustomerInProofs);

    /// <summary>The least time of each leg, and the Held–Karp bound on those.</summary>
    private sealed record LeastBounds(LegMatrix Legs, HeldKarp Tree);
}
