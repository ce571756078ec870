using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Annealing;
using Solver.Core.Routing.Search.Routes;
using static Solver.Core.Fleets.Search.FleetParameters;

namespace Solver.Core.Fleets.Search;

/// <summary>
/// How far a fleet's annealing has come. A cycle cools from hot to cold over all the time that the fleet can expect,
/// through any number of passes. A small fleet gains nothing from a long one, and has several.
/// </summary>
/// <param name="Cycle">How many have ended.</param>
/// <param name="Progress">Of the present one, from 0 to 1.</param>
internal readonly record struct Cooling(int Cycle, double Progress)
{
    /// <summary>Whether a cycle that began from the best plan, and so knew its shape, is the present one.</summary>
    public bool IsReheating => Cycle % 2 == 1;

    /// <summary>Under the objective of the return: whether the last return now stays, and only the cost falls.</summary>
    public bool HoldsReturn => Progress >= Returns.ShareOfSqueezing;

    public bool IsFurtherThan(Cooling other) => (Cycle, Progress).CompareTo((other.Cycle, other.Progress)) > 0;

    /// <summary>The heat of an epoch that begins now.</summary>
    /// <param name="until">The progress at its end.</param>
    /// <param name="seconds">Its length.</param>
    /// <param name="best">The best plan.</param>
    /// <param name="objective">The fleet's.</param>
    public Heat HeatUntil(double until, double seconds, Plan best, Objective objective)
    {
        if (objective == Objective.Cost)
        {
            return new(new Weights(), TemperatureAt(Progress), TemperatureAt(until), seconds)
            {
                Urgency = Progress < Dropping.Until ? Dropping.Urgency : 0,
                DropPrice = Progress < Dropping.Until && Dropping.Price > 0 ? Dropping.Price : null,
            };
        }

        // A price counts as the seconds that it would pay for.
        var secondsPerPrice = (1.0 + best.Routes.Sum(route => (long)route.Return)) / (1 + best.GradeBy(objective).Cost);
        if (HoldsReturn)
        {
            var holding = new Weights { Price = secondsPerPrice, Lateness = Weights.Prohibitive, ReturnTarget = best.LastReturn };
            return new(holding, TemperatureAt(WhileHolding(Progress)), TemperatureAt(WhileHolding(until)), seconds);
        }

        // All routes that end after a target are pressed, and the target closes in on the best return.
        var squeezed = Progress / Returns.ShareOfSqueezing;
        var isAlone = best.Routes.Length == 1;
        var margin = 1 + (Returns.FirstMargin * Math.Pow(1 - squeezed, 3) * best.LastReturn);
        var weights = new Weights
        {
            Price = Returns.WeightOfPrice * secondsPerPrice,
            Lateness = Math.Pow(Returns.LastLateness, squeezed * squeezed),
            ReturnTarget = isAlone ? 0 : (int)(best.LastReturn - margin),
        };
        return new(weights, TemperatureAt(squeezed), TemperatureAt(until / Returns.ShareOfSqueezing), seconds)
        {
            PerSecond = isAlone ? 1 : Returns.HeatOfSeconds,
        };
    }

    private static double TemperatureAt(double progress) =>
        Temperatures.First * Math.Pow(Temperatures.Last / Temperatures.First, Math.Min(1, progress));

    /// <summary>The cost has a cooling of its own, from warm.</summary>
    private static double WhileHolding(double progress)
    {
        var share = (progress - Returns.ShareOfSqueezing) / (1 - Returns.ShareOfSqueezing);
        return Cycles.Warm + ((1 - Cycles.Warm) * share);
    }
}
