using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Legs;

/// <summary>Time-blind legs: seconds from leaving one stop to the time at another, whatever the departure.</summary>
internal sealed class LegMatrix : ILegRows
{
    private readonly int[] _seconds;

    public LegMatrix(int stops, Func<int, int, int> seconds)
    {
        _seconds = new int[stops * Trip.RowLength];
        for (var from = 0; from < stops; from++)
        {
            for (var to = 0; to < stops; to++)
            {
                _seconds[(from * Trip.RowLength) + to] = from == to ? 0 : seconds(from, to);
            }
        }
    }

    public int Stops => _seconds.Length / Trip.RowLength;

    public int this[int from, int to] => _seconds[(from * Trip.RowLength) + to];

    public LegMatrix Transposed() => new(Stops, (from, to) => this[to, from]);

    /// <summary>Each leg made longer or shorter at random, by up to some share.</summary>
    public LegMatrix Perturbed(double share, Random random) => new(Stops, (from, to) =>
    {
        var change = share * ((2 * random.NextDouble()) - 1);
        return (int)(this[from, to] * (1 + change));
    });

    /// <summary>The same, but both directions of a leg change alike, so a symmetric bound stays as tight.</summary>
    public LegMatrix PerturbedBothWays(double share, Random random)
    {
        var perturbed = Perturbed(share, random);
        int ChangeOf(int from, int to) => perturbed[from, to] - this[from, to];
        return new(Stops, (from, to) => this[from, to] + ChangeOf(Math.Min(from, to), Math.Max(from, to)));
    }

    /// <summary>The sum of the legs of an order.</summary>
    public int Along(Trip trip, byte[] order) => trip.LegsOf(order).Sum(leg => this[leg.From, leg.To]);

    public ReadOnlySpan<int> Row(int index, int stop, int time) =>
        _seconds.AsSpan(stop * Trip.RowLength, Trip.RowLength);
}
