using System.Numerics;
using System.Runtime.Intrinsics;

namespace Solver.Core.Cities.Files;

/// <summary>Where the digits lie in every clean line whose five numbers have the same lengths.</summary>
internal struct LineShape
{
    private const int Numbers = 5;
    private const int MostDigits = 4;

    /// <summary>Picks i and j from the line's first 16 bytes, each into four bytes with zeros in front.</summary>
    public Vector128<byte> Place;

    /// <summary>Picks G, R and t likewise from the 16 bytes at <see cref="TimesStart"/>.</summary>
    public Vector128<byte> Times;

    /// <summary>Where G starts: at most at byte 10.</summary>
    public uint TimesStart;

    /// <summary>A bit for the byte after each number.</summary>
    public uint Gaps;

    /// <summary>Sets the shape, unless the gaps are not those of five numbers of one to four digits.</summary>
    public static bool TryMake(uint gaps, ref LineShape shape)
    {
        if (BitOperations.PopCount(gaps) != Numbers)
        {
            return false;
        }

        // A pick beyond the vector gives zero.
        Span<byte> picks = stackalloc byte[2 * Vector128<byte>.Count];
        picks.Fill(byte.MaxValue);
        var start = 0;
        var timesStart = 0;
        var rest = gaps;
        for (var number = 0; number < Numbers; number++, rest &= rest - 1)
        {
            var end = BitOperations.TrailingZeroCount(rest);
            if (end - start is < 1 or > MostDigits)
            {
                return false;
            }

            timesStart = number == 2 ? start : timesStart;
            var lane = number < 2 ? number : number + 2;
            for (var at = start; at < end; at++)
            {
                picks[((lane + 1) * MostDigits) - (end - at)] = (byte)(at - timesStart);
            }

            start = end + 1;
        }

        shape = new LineShape
        {
            Place = Vector128.Create<byte>(picks),
            Times = Vector128.Create<byte>(picks[Vector128<byte>.Count..]),
            TimesStart = (uint)timesStart,
            Gaps = gaps,
        };
        return true;
    }
}
