using Solver.Core.Legs;
using Solver.Core.Orders.Estimates;
using Solver.Core.Running;

namespace Solver.Core.Orders.Proofs;

/// <summary>
/// Raises a <see cref="WalkBound"/> by subgradient steps: until the best walk and the best tree agree.
/// </summary>
/// <remarks>
/// A leg's rebate is a price on the pair of stops, plus a prize for the customer reached. It can be resumed.
/// </remarks>
internal sealed class RebateFitter(Trip trip, WalkBound walks, LegMatrix firstGuess)
{
    private const int StepsBetweenFullUpdates = 20;
    private const double Momentum = 0.8;
    private const int StepsPerCustomer = 25;

    // As shares of a mean leg.
    private const double FirstStep = 0.2;
    private const double LastStep = 0.005;

    private readonly double[,] _prices = new double[trip.Stops, trip.Stops];
    private readonly double[,] _priceTrends = new double[trip.Stops, trip.Stops];
    private readonly double[] _prizes = new double[trip.Stops];
    private readonly double[] _prizeTrends = new double[trip.Stops];
    private readonly int _steps = StepsPerCustomer * trip.Customers;
    private int _step;

    public WalkBound Walks => walks;

    /// <summary>
    /// Fits the rebates, or carries on with that, and leaves the walks valid for the ones that it gives.
    /// </summary>
    public LegMatrix Fit(Budget budget)
    {
        var meanLeg = (walks.Graph.Horizon - trip.StartTime) / (trip.Customers + 1.0);
        for (var isFirst = true; _step < _steps; _step++, isFirst = false)
        {
            budget.ThrowIfOutOfTime();
            var rebates = Rebates();
            if (isFirst || _step % StepsBetweenFullUpdates == 0)
            {
                walks.Update(rebates, budget);
            }
            else
            {
                walks.UpdateRoughly(rebates, budget);
            }

            if (walks.Best == WalkBound.Never)
            {
                break;
            }

            Step(meanLeg * FirstStep * Math.Pow(LastStep / FirstStep, (double)_step / _steps));
        }

        var fitted = Rebates();
        walks.Update(fitted, budget);
        return fitted;
    }

    private int Price(int one, int other) =>
        ((firstGuess[one, other] + firstGuess[other, one]) / 2) + (int)_prices[one, other];

    private LegMatrix Rebates() => new(trip.Stops, (from, to) => Price(from, to) + (int)_prizes[to]);

    private void Step(double seconds)
    {
        var tree = new HeldKarp(new LegMatrix(trip.Stops, Price), Stretch.Whole(trip), iterations: 0);
        foreach (var (one, other) in tree.Legs())
        {
            _priceTrends[other, one] = ++_priceTrends[one, other];
        }

        foreach (var (from, to) in walks.BestWalk())
        {
            _priceTrends[to, from] = --_priceTrends[from, to];
            _prizeTrends[to]--;
        }

        seconds *= 1 - Momentum;
        for (var stop = 0; stop < trip.Stops; stop++)
        {
            _prizes[stop] += stop < trip.Customers ? seconds * ++_prizeTrends[stop] : 0;
            _prizeTrends[stop] *= Momentum;
            for (var other = 0; other < trip.Stops; other++)
            {
                _prices[stop, other] += seconds * _priceTrends[stop, other];
                _priceTrends[stop, other] *= Momentum;
            }
        }
    }
}
