using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Proofs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using static Solver.Core.Cities.Proofs.ProofParameters;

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

    private bool IsLikely => Trip.Customers <= (Model.Costs.HasCheapRows ? Proof.LikelyOnRows : Proof.SureOnSamples);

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
    public static bool IsNearlySure(TravelModel model, CityKnowledge knowledge) =>
        model.Trip.Customers <= (model.Costs.HasCheapRows ? Proof.SureOnRows : Proof.SureOnSamples)
        && !knowledge.Tracks.GetValueOrDefault(CityStrategyId.Proof).IsExhausted
        && !knowledge.HasUnsoundBounds;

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

            return Knowledge.LeastLegs.IsComplete ? Proof.WeightAfterSurvey : Proof.WeightBeforeSurvey;
        }
    }

    public override Start Plan(int width, Random random)
    {
        var survey = Knowledge.LeastLegs;
        var samples = Knowledge.Samples;
        var best = Knowledge.Limit;
        var means = Model.MeanLegs(Knowledge.MeanLegs);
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

            // A beam's bound stops at the best time, so legs that are too long would pass for a proof.
            if (Trip.Departure + least.Along(Trip, bestOrder) is var alongBest && alongBest > best)
            {
                return new Finding(null) { LowerBound = alongBest };
            }

            return Model.Costs.HasCheapRows ? OnRows(least, best, width, tools)
                : IsOnSamples ? OnSamples(new SampledLegs(Trip, least, samples), least, means, best, tools)
                : OnLeastLegs(least, best, width, tools);
        };
    }

    /// <summary>Exact legs, and the Lagrangian relaxation if the first, narrow start was not enough.</summary>
    /// <remarks>A graph holds every order that ends before its horizon, so it serves best times up to that.</remarks>
    private Finding OnRows(LegMatrix least, int best, int width, CityTools tools)
    {
        var table = Engine.ExactRows(tools.Timer);
        var legs = (ILegRows)tools.ReaderOf(table);
        var bounds = least;
        var bytes = tools.Budget.CacheBytes;
        var mayFit = Engine.FailedGraph is not var (failedDuration, failedBytes)
            || best - Trip.Departure < Proof.RetryShare * failedDuration
            || Proof.RetryShare * bytes > failedBytes;
        if (width > FirstWidth && mayFit && !(Engine.Ascent?.Walks.Graph.Horizon >= best))
        {
            Engine.Ascent = TryRelax(table, legs, best, bytes);
            Engine.FailedGraph = Engine.Ascent is null ? (best - Trip.Departure, bytes) : null;
        }

        if (Engine.Ascent is { } ascent && ascent.Walks.Graph.Horizon >= best)
        {
            legs = ascent.Walks;
            bounds = ascent.Fit(tools.Budget);
        }

        var order = tools.Beam.Run(Stretch.Whole(Trip), legs, TreeOn(bounds), width, best, best);
        return tools.DriveIfBefore(order, best) with
        {
            LowerBound = tools.Beam.Bound,
            WantsWider = tools.Beam.Overflowed,
            IsExhausted = width > FirstWidth && IsOutOfReach(tools.Beam.Bound, best),
        };
    }

    /// <summary>The relaxation, or null if its graph would take too long to build or too much memory.</summary>
    private MultiplierAscent? TryRelax(ExactRows table, ILegRows legs, int horizon, long bytes)
    {
        var affordable =
            Math.Min(Proof.MostVisitedNodes / Model.Costs.Nodes, bytes / TimeExpandedGraph.BytesPerDeparture);
        var graph = TimeExpandedGraph.Build(Trip, legs, horizon, (int)Math.Min(Proof.MostDepartures, affordable));
        return graph is null
            ? null
            : new(Trip, new WalkRelaxation(Trip, graph), table.LowerTailMeans(Multipliers.FirstTailShare));
    }

    /// <summary>
    /// Few customers and dear legs: solve on bounds, sample where they flatter the best order, and repeat.
    /// </summary>
    private Finding OnSamples(SampledLegs legs, LegMatrix least, LegMatrix means, int best, CityTools tools)
    {
        // This width holds every state, so the beam never overflows.
        var estimate = TreeOn(least);
        var width = Trip.Customers << Trip.Customers;
        var own = OwnFirstCustomers(means);
        TimedOrder? BestOf(ulong firstCustomers)
        {
            legs.FirstCustomers = firstCustomers;
            return tools.Beam.Run(Stretch.Whole(Trip), legs, estimate, width, best);
        }

        Finding Bounded(ISolution? solution)
        {
            BestOf(Trip.AllCustomers);
            return new Finding(solution) { LowerBound = tools.Beam.Bound };
        }

        for (var samples = 0; samples < Proof.SamplesPerStart; samples++)
        {
            // Once its own orders are ruled out, it helps with the others'.
            if ((BestOf(own) ?? BestOf(own = Trip.AllCustomers)) is not { } order)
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
    /// Dealt out nearest first, so that the two directions of a tour mostly fall to different passes.
    /// </summary>
    private ulong OwnFirstCustomers(LegMatrix means) => StopSet.Of(
        Enumerable.Range(0, Trip.Customers).OrderBy(to => means[Trip.Origin, to])
            .Where((_, rank) => Share.Holds(rank)));

    /// <summary>
    /// Many customers and dear legs: the best order on least legs, which is tight only if legs hardly vary.
    /// </summary>
    private Finding OnLeastLegs(LegMatrix least, int best, int width, CityTools tools)
    {
        var order = tools.Beam.Run(Stretch.Whole(Trip), least, TreeOn(least), width, best);
        var isOutOfReach = IsOutOfReach(tools.Beam.Bound, best);
        return tools.DriveIfBefore(isOutOfReach ? null : order, best) with
        {
            LowerBound = tools.Beam.Bound,
            WantsWider = tools.Beam.Overflowed,
            IsExhausted = isOutOfReach || !tools.Beam.Overflowed,
        };
    }

    private bool IsOutOfReach(int bound, int best) =>
        !IsLikely && best - bound > Proof.UnclosableGap * (best - Trip.Departure);

    private TreeEstimate TreeOn(LegMatrix legs) =>
        new(new HeldKarp(legs, Stretch.Whole(Trip), Subgradient.ProofIterations));
}
