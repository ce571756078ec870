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
/// <param name="Cycle">Its number.</param>
/// <param name="Progress">Of the present one, from 0 to 1.</param>
internal readonly record struct Cooling(int Cycle, double Progress)
{
    /// <summary>A short cycle before the first, which gives a good plan to those who do not wait for the end.</summary>
    public static Cooling Opening => new(Cycle: -1, Progress: 0);

    public bool IsOpening => Cycle < 0;

    /// <summary>Whether the present cycle is a whole one from hot. Between those, the best plan is reheated.</summary>
    public bool IsFresh => Cycle % 2 == 0;

    /// <summary>
    /// Under the objective of the return: whether the last return now stays, and only the cost falls.
    /// </summary>
    public bool HoldsReturn => Progress >= Returns.ShareOfSqueezing;

    public bool IsFurtherThan(Cooling other) => (Cycle, Progress).CompareTo((other.Cycle, other.Progress)) > 0;

    /// <summary>The heat of an epoch that begins now.</summary>
    /// <param name="until">The progress at its end.</param>
    /// <param name="seconds">Its length.</param>
    /// <param name="best">The best plan.</param>
    /// <param name="objective">The fleet's.</param>
    public Heat HeatUntil(double until, double seconds, Plan best, Objective objective)
    {
        var heat = objective == Objective.Cost
            ? new Heat(new Weights(), TemperatureAt(Progress), TemperatureAt(until), seconds)
            : HeatForReturn(until, seconds, best);
        return heat with { Urgency = Progress < Cycles.EndOfUrgency ? Cycles.Urgency : 0 };
    }

    private static double TemperatureAt(double progress) =>
        Temperatures.First * Math.Pow(Temperatures.Last / Temperatures.First, Math.Min(1, progress));

    /// <summary>The cost has a cooling of its own, from warm.</summary>
    private static double WhileHolding(double progress)
    {
        var share = (progress - Returns.ShareOfSqueezing) / (1 - Returns.ShareOfSqueezing);
        return Cycles.Warm + ((1 - Cycles.Warm) * share);
    }

    /// <summary>Its energy is in seconds, and a price counts as the seconds that it pays for.</summary>
    private Heat HeatForReturn(double until, double seconds, Plan best)
    {
        var allSeconds = best.Routes.Sum(route => (long)route.Return);
        var secondsPerPrice = (1.0 + allSeconds) / (1 + best.Routes.Sum(route => route.Cost));
        if (HoldsReturn)
        {
            var holding = new Weights
            {
                Price = secondsPerPrice,
                Lateness = Weights.Prohibitive,
                ReturnTarget = best.LastReturn,
            };
            return new(holding, TemperatureAt(WhileHolding(Progress)), TemperatureAt(WhileHolding(until)), seconds);
        }

        // All routes that end after a target are pressed, and the target closes in on the best return.
        var squeezed = Progress / Returns.ShareOfSqueezing;
        var isAlone = best.Routes.Length == 1;
        var margin = 1 + (Returns.FirstMargin * Math.Pow(1 - squeezed, 3) * best.LastReturn);
        var squeezing = new Weights
        {
            Price = Returns.WeightOfPrice * secondsPerPrice,
            Lateness = Math.Pow(Returns.LastLateness, squeezed * squeezed),
            ReturnTarget = isAlone ? 0 : (int)(best.LastReturn - margin),
        };
        return new(squeezing, TemperatureAt(squeezed), TemperatureAt(until / Returns.ShareOfSqueezing), seconds)
        {
            PerSecond = isAlone ? 1 : Returns.HeatOfSeconds,
        };
    }
}
