using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Beams;

/// <summary>
/// Reads the layers of a backward, time-blind beam as a graph of good ways home, and says what each costs.
/// </summary>
/// <remarks>
/// A state at some depth has that many customers left, itself included, and may go on to any state of its parent
/// group. Costs are soft minima: a state with many good ways on has more chances that one is fast when it gets there.
/// </remarks>
internal sealed class CostsToGo
{
    /// <summary>By depth and state: its cost, or 0 until that is worked out.</summary>
    private readonly int[][] _costs = [.. Enumerable.Repeat(Array.Empty<int>(), Trip.RowLength)];
    private IReadOnlyList<Layer> _layers = [];
    private LegMatrix? _legs;
    private int _home;
    private float _temperature;

    /// <summary>Takes the layers of a finished <see cref="Stretch.Backwards"/> run.</summary>
    /// <param name="trip">The trip.</param>
    /// <param name="layers">The beam's layers.</param>
    /// <param name="legs">The mean legs, forwards.</param>
    /// <param name="temperature">In seconds: two equal ways cost this times ln 2 less than one.</param>
    public void Reset(Trip trip, IReadOnlyList<Layer> layers, LegMatrix legs, double temperature)
    {
        _home = trip.Home;
        _layers = layers;
        _legs = legs;
        _temperature = (float)Math.Max(temperature, 0.01);
        for (var depth = 1; depth <= trip.Customers; depth++)
        {
            if (_costs[depth].Length < layers[depth].Count)
            {
                _costs[depth] = new int[layers[depth].Count];
            }

            Array.Clear(_costs[depth], 0, layers[depth].Count);
        }
    }

    public int StopOf(int depth, int state) => depth == 0 ? _home : _layers[depth].Stops[state];

    /// <summary>
    /// The states one shallower that can follow a state. The origin is state 0, one beyond the deepest layer.
    /// </summary>
    public (int First, int End) Successors(int depth, int state, bool isOrigin)
    {
        var offsets = _layers[depth - 1].GroupOffsets;
        var group = isOrigin ? 0 : _layers[depth].Parents[state];
        return (offsets[group], offsets[group + 1]);
    }

    /// <summary>
    /// Seconds from leaving a state until home. Worked out on demand, since few states are ever asked.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int From(int depth, int state)
    {
        if (depth == 0)
        {
            return 0;
        }

        ref var cost = ref _costs[depth][state];
        if (cost == 0)
        {
            var (first, end) = Successors(depth, state, isOrigin: false);
            var stop = StopOf(depth, state);

            // The soft minimum is least − T × ln Σ exp((least − way) / T). The sum is rescaled when the least falls.
            var least = int.MaxValue;
            var sum = 0f;
            for (var next = first; next < end; next++)
            {
                var way = _legs![stop, StopOf(depth - 1, next)] + From(depth - 1, next);
                var weight = MathF.Exp(-Math.Abs((float)way - least) / _temperature);
                if (way < least)
                {
                    least = way;
                    sum = 1 + (sum * weight);
                }
                else
                {
                    sum += weight;
                }
            }

            var discount = (int)(_temperature * MathF.Log(sum));
            cost = Math.Max(1, least - discount);
        }

        return cost;
    }
}
