using System.Runtime.CompilerServices;
using Solver.Core.Rounds.Model;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// Simulated annealing over <see cref="RuinAndRecreate"/> and <see cref="RouteMoves"/>. Every route on its way is
/// legal. While some servable customer finds no place, each has a price, and one may be given up like any other gain.
/// </summary>
internal sealed class Annealer(LegTable legs, Neighbourhood neighbours, Budget budget, Random random)
{
    private const int StepsPerWork = 40;
    private const int IterationsPerClockCheck = 16;

    /// <summary>What a second's driving weighs; if null, a little, drawn for each run.</summary>
    private double? DrivingWeight { get; init; }

    /// <summary>One that keeps to routes which end by some time, and so can give the driving its full weight.</summary>
    public static Annealer ForDriving(LegTable legs, int end, Neighbourhood neighbours, Budget budget, Random random) =>
        new(legs.EndingBy(end), neighbours, budget, random) { DrivingWeight = 1 };

    /// <summary>Cools from a temperature, in mean legs. If the time runs out first, it gives what it has.</summary>
    /// <param name="order">A legal order to begin with. Whatever it lacks is inserted first.</param>
    /// <param name="iterations">How often it ruins and recreates.</param>
    /// <param name="firstTemperature">At 0 it only descends.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Route Run(ReadOnlySpan<byte> order, int iterations, double firstTemperature)
    {
        var current = new Route(legs, order);
        var trial = new Route(legs, []);
        var best = new Route(legs, order);
        new RuinAndRecreate(legs, neighbours, Annealing.DrivingWeight.From(random), random)
            .Recreate(current, int.MaxValue);
        KeepIfBest();

        // Where not all fit, the end is held by the last window or the deadline, and only less driving makes room.
        var isCrowded = current.Count < neighbours.Servable.Length;
        var drivingWeight = DrivingWeight
            ?? (isCrowded ? Annealing.CrowdedDrivingWeight : Annealing.DrivingWeight).From(random);
        var large = new RuinAndRecreate(legs, neighbours, drivingWeight, random);
        var small = new RouteMoves(legs, neighbours, drivingWeight, random);
        var cooling = Math.Pow(Math.Min(1, Annealing.LastTemperature / firstTemperature), 1.0 / iterations);
        var temperature = firstTemperature;
        for (var iteration = 0; iteration < iterations && current.Count > 0; iteration++, temperature *= cooling)
        {
            if (iteration % IterationsPerClockCheck == 0 && budget.IsOutOfTime)
            {
                break;
            }

            var seconds = temperature * current.Driving[current.Count + 1] / current.Count;
            trial.CopyFrom(current);
            large.Ruin(trial);
            var mayLose = best.Count < neighbours.Servable.Length && current.Count == best.Count ? 1 : 0;
            large.Recreate(trial, current.Score.Unassigned + mayLose);
            var price = Annealing.PriceOfCustomer * current.Energy(drivingWeight) / current.Count;
            var rise = trial.Energy(drivingWeight) - current.Energy(drivingWeight)
                + (price * (current.Count - trial.Count));
            if (trial.Count > best.Count
                || (trial.Count >= Math.Max(1, current.Count - mayLose) && rise <= Tolerance(seconds)))
            {
                (current, trial) = (trial, current);
                KeepIfBest();
            }

            for (var move = 0; move < Annealing.MovesPerRuin && current.Count > 1; move++)
            {
                if (small.TryOne(current, Tolerance(seconds)))
                {
                    KeepIfBest();
                }
            }
        }

        budget.AddWork(1 + iterations + ((current.Steps + trial.Steps) / StepsPerWork));
        budget.AddLegs(current.Steps + trial.Steps);
        return best;

        void KeepIfBest()
        {
            if (current.Score < best.Score)
            {
                best.CopyFrom(current);
            }
        }
    }

    /// <summary>The Metropolis rule, as the most that a change may cost.</summary>
    private double Tolerance(double temperature) => -temperature * MathF.Log(1 - random.NextSingle());
}
