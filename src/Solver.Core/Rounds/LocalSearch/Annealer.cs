using System.Runtime.CompilerServices;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// Simulated annealing over <see cref="RuinAndRecreate"/> and <see cref="RouteMoves"/>. Every route on its way is
/// legal. As long as no route has served all servable customers, a step may also drop a customer, at a price in energy.
/// </summary>
internal sealed class Annealer(LegTable legs, Neighbourhood neighbours, Budget budget, Random random)
{
    private const int StepsPerWork = 40;
    private const int IterationsPerClockCheck = 16;

    /// <summary>The weight of the driving in a route's energy. If it is null, each run draws one.</summary>
    private double? DrivingWeight { get; init; }

    /// <summary>An annealer for routes that end by some time, which gives the driving its full weight.</summary>
    public static Annealer ForDriving(LegTable legs, int end, Neighbourhood neighbours, Budget budget, Random random) =>
        new(legs.EndingBy(end), neighbours, budget, random) { DrivingWeight = 1 };

    /// <summary>Cools geometrically, and gives the best route that it met. It stops if the time runs out.</summary>
    /// <param name="order">A legal order to begin with. Whatever it lacks is inserted first.</param>
    /// <param name="iterations">How often it ruins and recreates.</param>
    /// <param name="firstTemperature">In mean legs. At 0 it only descends.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Route Run(ReadOnlySpan<byte> order, int iterations, double firstTemperature)
    {
        var current = new Route(legs, order);
        var trial = new Route(legs, []);
        var best = new Route(legs, order);
        var construction = new RuinAndRecreate(legs, neighbours, Annealing.DrivingWeight.From(random), random);
        construction.Recreate(current, mostUnassigned: int.MaxValue);
        KeepIfBest();

        // Where not all fit, the end is held by the last window or the deadline, and only less driving makes room.
        var isCrowded = current.Count < neighbours.Servable.Length;
        var weightRange = isCrowded ? Annealing.CrowdedDrivingWeight : Annealing.DrivingWeight;
        var drivingWeight = DrivingWeight ?? weightRange.From(random);
        var ruinAndRecreate = new RuinAndRecreate(legs, neighbours, drivingWeight, random);
        var moves = new RouteMoves(legs, neighbours, drivingWeight, random);
        var totalCooling = Math.Min(1, Annealing.LastTemperature / firstTemperature);
        var cooling = Math.Pow(totalCooling, 1.0 / iterations);
        var temperature = firstTemperature;
        for (var iteration = 0; iteration < iterations && current.Count > 0; iteration++)
        {
            if (iteration % IterationsPerClockCheck == 0 && budget.IsOutOfTime)
            {
                break;
            }

            var temperatureInSeconds = temperature * current.TotalDriving / current.Count;

            // The current route may serve one customer fewer than the best, while the best leaves some out.
            var mayDropCustomer = best.Count < neighbours.Servable.Length && current.Count == best.Count;
            var mostDropped = mayDropCustomer ? 1 : 0;
            trial.CopyFrom(current);
            ruinAndRecreate.Ruin(trial);
            ruinAndRecreate.Recreate(trial, current.Score.Unassigned + mostDropped);

            var servesMoreThanBest = trial.Count > best.Count;
            var servesEnough = trial.Count >= Math.Max(1, current.Count - mostDropped);
            var rise = EnergyRise(current, trial, drivingWeight);
            if (servesMoreThanBest || (servesEnough && rise <= Tolerance(temperatureInSeconds)))
            {
                (current, trial) = (trial, current);
                KeepIfBest();
            }

            for (var move = 0; move < Annealing.MovesPerRuin && current.Count > 1; move++)
            {
                if (moves.TryOne(current, Tolerance(temperatureInSeconds)))
                {
                    KeepIfBest();
                }
            }

            temperature *= cooling;
        }

        var steps = current.Steps + trial.Steps;
        budget.AddWork(1 + iterations + (steps / StepsPerWork));
        budget.AddLegs(steps);
        return best;

        void KeepIfBest()
        {
            if (current.Score < best.Score)
            {
                best.CopyFrom(current);
            }
        }
    }

    /// <summary>By how much a trial is worse than the current route, with a price for each customer fewer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double EnergyRise(Route current, Route trial, double drivingWeight)
    {
        var energy = current.Energy(drivingWeight);
        var pricePerCustomer = Annealing.PriceOfCustomer * energy / current.Count;
        var dropped = current.Count - trial.Count;
        return trial.Energy(drivingWeight) - energy + (pricePerCustomer * dropped);
    }

    /// <summary>
    /// Draws the most by which a change may raise the energy. This is the Metropolis rule: a rise passes with the
    /// probability exp(−rise / temperature).
    /// </summary>
    private double Tolerance(double temperature) => -temperature * MathF.Log(1 - random.NextSingle());
}
