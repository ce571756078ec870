namespace Solver.Core.Running.Vectors;

/// <summary>
/// The operations on a vector of <see cref="int"/> that the kernels need, so that each is written once.
/// </summary>
internal interface ILanes<TVector>
    where TVector : unmanaged
{
    static abstract int Count { get; }

    static abstract TVector Fill(int value);

    static abstract TVector Add(TVector left, TVector right);

    static abstract TVector Subtract(TVector left, TVector right);

    static abstract TVector Multiply(TVector left, TVector right);

    /// <summary>Each lane times a factor, in single precision, rounded towards zero.</summary>
    static abstract TVector Scale(TVector values, float factor);

    static abstract TVector Min(TVector left, TVector right);

    static abstract TVector MinUnsigned(TVector left, TVector right);

    /// <summary><paramref name="then"/> in the lanes where left is less than right, and zero in the others.</summary>
    static abstract TVector WhereLess(TVector left, TVector right, TVector then);

    /// <summary>One bit for each lane in which left is less than right.</summary>
    static abstract ulong LessBits(TVector left, TVector right);

    static abstract bool AnyLess(TVector left, TVector right);

    static abstract bool AllLessUnsigned(TVector left, TVector right);

    /// <summary>The least of all lanes, taken as unsigned.</summary>
    static abstract int LeastUnsigned(TVector values);
}
