using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ints = System.Runtime.Intrinsics.Vector256<int>;

namespace Solver.Core.Running.Vectors;

/// <summary>Eight lanes: AVX2.</summary>
internal readonly struct Lanes256 : ILanes<Ints>
{
    public static int Count => Ints.Count;

    public static Ints Fill(int value) => Vector256.Create(value);

    public static Ints Add(Ints left, Ints right) => left + right;

    public static Ints Subtract(Ints left, Ints right) => left - right;

    public static Ints Multiply(Ints left, Ints right) => left * right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints Scale(Ints values, float factor) =>
        Vector256.ConvertToInt32Native(Vector256.ConvertToSingle(values) * factor);

    public static Ints Min(Ints left, Ints right) => Vector256.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints MinUnsigned(Ints left, Ints right) => Vector256.Min(left.AsUInt32(), right.AsUInt32()).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints WhereLess(Ints left, Ints right, Ints then) =>
        Vector256.ConditionalSelect(Vector256.LessThan(left, right), then, Ints.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LessBits(Ints left, Ints right) => Vector256.LessThan(left, right).ExtractMostSignificantBits();

    public static bool AnyLess(Ints left, Ints right) => Vector256.LessThanAny(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllLessUnsigned(Ints left, Ints right) =>
        Vector256.LessThanAll(left.AsUInt32(), right.AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeastUnsigned(Ints values) =>
        Lanes128.LeastUnsigned(Lanes128.MinUnsigned(values.GetLower(), values.GetUpper()));
}
