using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ints = System.Runtime.Intrinsics.Vector512<int>;

namespace Solver.Core.Running.Vectors;

/// <summary>Sixteen lanes: AVX-512.</summary>
internal readonly struct Lanes512 : ILanes<Ints>
{
    public static int Count => Ints.Count;

    public static Ints Fill(int value) => Vector512.Create(value);

    public static Ints Add(Ints left, Ints right) => left + right;

    public static Ints Subtract(Ints left, Ints right) => left - right;

    public static Ints Multiply(Ints left, Ints right) => left * right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints Scale(Ints values, float factor) =>
        Vector512.ConvertToInt32Native(Vector512.ConvertToSingle(values) * factor);

    public static Ints Min(Ints left, Ints right) => Vector512.Min(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints MinUnsigned(Ints left, Ints right) => Vector512.Min(left.AsUInt32(), right.AsUInt32()).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ints WhereLess(Ints left, Ints right, Ints then) =>
        Vector512.ConditionalSelect(Vector512.LessThan(left, right), then, Ints.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LessBits(Ints left, Ints right) => Vector512.LessThan(left, right).ExtractMostSignificantBits();

    public static bool AnyLess(Ints left, Ints right) => Vector512.LessThanAny(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllLessUnsigned(Ints left, Ints right) =>
        Vector512.LessThanAll(left.AsUInt32(), right.AsUInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeastUnsigned(Ints values) =>
        Lanes256.LeastUnsigned(Lanes256.MinUnsigned(values.GetLower(), values.GetUpper()));
}
