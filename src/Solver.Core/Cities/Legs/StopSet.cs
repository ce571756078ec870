using System.Numerics;

namespace Solver.Core.Cities.Legs;

/// <summary>Sets of stops, as the bits of a <see cref="ulong"/>.</summary>
internal static class StopSet
{
    public static ulong Of(int stop) => 1UL << stop;

    public static ulong Of(IEnumerable<int> stops) => stops.Aggregate(0UL, (set, stop) => set | Of(stop));

    public static bool Holds(this ulong set, int stop) => (set & Of(stop)) != 0;

    public static int Size(this ulong set) => BitOperations.PopCount(set);

    public static int Lowest(this ulong set) => BitOperations.TrailingZeroCount(set);

    /// <summary>In ascending order.</summary>
    public static int[] Members(this ulong set)
    {
        var members = new int[set.Size()];
        for (var index = 0; index < members.Length; index++)
        {
            members[index] = set.Lowest();

            // This clears the lowest bit that is set.
            set &= set - 1;
        }

        return members;
    }

    /// <summary>Puts each of two stops into the other's set.</summary>
    public static void Link(this ulong[] sets, int one, int other)
    {
        sets[one] |= Of(other);
        sets[other] |= Of(one);
    }
}
