using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;
using static Solver.Core.Cities.Proofs.ProofParameters;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// Fits the Lagrange multipliers of a <see cref="WalkRelaxation"/> by subgradient steps, which bring the best walk and
/// the best tree to agree.
/// </summary>
/// <remarks>
/// A leg's multiplier is a price on the pair of stops, plus a prize for the customer reached. Each moves along a
/// direction, which is its subgradient with momentum. An ascent that runs out of time can be resumed.
/// </remarks>
internal sealed class MultiplierAscent(Trip trip, WalkRelaxation walks, LegMatrix firstGuess)
{
    private readonly double[,] _prices = new double[trip.Stops, trip.Stops];
    private readonly double[,] _priceDirections = new double[trip.Stops, trip.Stops];
    private readonly double[] _prizes = new double[trip.Stops];
    private readonly double[] _prizeDirections = new double[trip.Stops];
    private readonly int _steps = Multipliers.StepsPerCustomer * trip.Customers;
    private int _step;

    public WalkRelaxation Walks => walks;

    /// <summary>
    /// Fits the multipliers, or carries on with that, and leaves the walks valid for the ones that it gives.
    /// </summary>
    public LegMatrix Fit(Budget budget)
    {
        var meanLeg = (walks.Graph.Horizon - trip.Departure) / (trip.Customers + 1.0);
        var firstStep = _step;
        for (; _step < _steps; _step++)
        {
            budget.ThrowIfOutOfTime();
            var multipliers = Current();
            if (_step == firstStep || _step % Multipliers.StepsBetweenFullUpdates == 0)
            {
                walks.Update(multipliers, budget);
            }
            else
            {
                walks.UpdateRoughly(multipliers, budget);
            }

            if (walks.Best == Trip.Never)
            {
                break;
            }

            var shrink = Math.Pow(Multipliers.LastStep / Multipliers.FirstStep, (double)_step / _steps);
            Step(meanLeg * Multipliers.FirstStep * shrink);
        }

        var fitted = Current();
        walks.Update(fitted, budget);
        return fitted;
    }

    private int Price(int one, int other) =>
        ((firstGuess[one, other] + firstGuess[other, one]) / 2) + (int)_prices[one, other];

    /// <summary>The multipliers as they stand.</summary>
    private LegMatrix Current() => new(trip.Stops, (from, to) => Price(from, to) + (int)_prizes[to]);

    /// <summary>
    /// One subgradient step, of a size in seconds. A leg's price rises if the tree has it, and falls if the walk does.
    /// A customer's prize rises if the walk skips it, and falls if the walk repeats it.
    /// </summary>
    private void Step(double stepSize)
    {
        var tree = new HeldKarp(new LegMatrix(trip.Stops, Price), Stretch.Whole(trip), treesPerCustomer: 0);
        foreach (var (one, other) in tree.Legs())
        {
            _priceDirections[one, other]++;
            _priceDirections[other, one] = _priceDirections[one, other];
        }

        foreach (var (from, to) in walks.BestWalk())
        {
            _priceDirections[from, to]--;
            _priceDirections[to, from] = _priceDirections[from, to];
            _prizeDirections[to]--;
        }

        var seconds = stepSize * (1 - Multipliers.Momentum);
        for (var stop = 0; stop < trip.Stops; stop++)
        {
            if (stop < trip.Customers)
            {
                _prizeDirections[stop]++;
                _prizes[stop] += seconds * _prizeDirections[stop];
            }

            _prizeDirections[stop] *= Multipliers.Momentum;
            for (var other = 0; other < trip.Stops; other++)
            {
                _prices[stop, other] += seconds * _priceDirections[stop, other];
                _priceDirections[stop, other] *= Multipliers.Momentum;
            }
        }
    }
}
