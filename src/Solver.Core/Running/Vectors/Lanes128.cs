using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace Solver.Core.Running.Vectors;

/// <summary>Four lanes: Arm's Neon, and any x64 processor.</summary>
internal readonly struct Lanes128 : ILanes<Ints>
{
    public static int Count => Ints.Count;

    public static Ints Fill(int value) => Vector128.Create(value);

    public static Ints Add(Ints left, Ints right) => left + right;

    public static Ints Subtract(Ints left, Ints right) => left - right;

    public static Ints Multiply(Ints left, Ints right) => left * right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints Scale(Ints values, float factor) =>
        Vector128.ConvertToInt32Native(Vector128.ConvertToSingle(values) * factor);

    public static Ints Min(Ints left, Ints right) => Vector128.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints MinUnsigned(Ints left, Ints right) => Vector128.Min(left.AsUInt32(), right.AsUInt32()).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints WhereLess(Ints left, Ints right, Ints then) =>
        Vector128.ConditionalSelect(Vector128.LessThan(left, right), then, Ints.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LessBits(Ints left, Ints right) => Vector128.LessThan(left, right).ExtractMostSignificantBits();

    public static bool AnyLess(Ints left, Ints right) => Vector128.LessThanAny(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllLessUnsigned(Ints left, Ints right) =>
        Vector128.LessThanAll(left.AsUInt32(), right.AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeastUnsigned(Ints values)
    {
        values = MinUnsigned(values, Vector128.Shuffle(values, Vector128.Create(2, 3, 0, 1)));
        return MinUnsigned(values, Vector128.Shuffle(values, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}
