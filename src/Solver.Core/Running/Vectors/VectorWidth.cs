using System.Runtime.Intrinsics;

namespace Solver.Core.Running.Vectors;

/// <summary>Chooses among the kernels' vector widths.</summary>
internal static class VectorWidth
{
    /// <summary>The widest that this processor runs in hardware, in bits.</summary>
    public static int Widest => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
}
