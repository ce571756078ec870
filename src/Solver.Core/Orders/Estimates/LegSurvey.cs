using Solver.Core.Legs;

namespace Solver.Core.Orders.Estimates;

/// <summary>
/// What is known of the time-blind legs between stops: some are measured, the rest bounded from below.
/// </summary>
/// <param name="stops">The trip's number of stops.</param>
internal sealed class LegSurvey(int stops)
{
    /// <summary>By stop and stop: seconds from leaving the one to the time at the other; 0 if not measured.</summary>
    public int[] Seconds { get; } = new int[stops * stops];

    /// <summary>By stop: the unmeasured legs from it take at least this long; 0 if it was never flooded.</summary>
    public int[] Horizons { get; } = new int[stops];

    /// <summary>Whether every leg that a good order might use is measured.</summary>
    public bool IsComplete { get; set; }

    public ref int this[int from, int to] => ref Seconds[(from * stops) + to];

    /// <summary>
    /// The measured legs, and for the others the least that the floods and the triangle inequality allow.
    /// </summary>
    /// <param name="lightSeconds">What each stop's light adds to the legs that end there.</param>
    /// <remarks>Hope for the unmeasured, rather than a guess from geometry, is what a maze cannot fool.</remarks>
    public LegMatrix Optimistic(Func<int, int> lightSeconds)
    {
        int AtLeast(int from, int to) => this[from, to] > 0 ? this[from, to] : Horizons[from];

        int Forwards(int from, int to)
        {
            var least = Horizons[from];
            for (var other = 0; other < stops; other++)
            {
                if (this[other, from] > 0 && other != to)
                {
                    least = Math.Max(least, AtLeast(other, to) - this[other, from]);
                }
            }

            return least;
        }

        return new LegMatrix(stops, (from, to) => this[from, to] > 0
            ? this[from, to]
            : Math.Max(Forwards(from, to), Forwards(to, from) - lightSeconds(from) + lightSeconds(to)));
    }
}
