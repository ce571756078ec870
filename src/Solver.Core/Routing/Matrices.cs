using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solver.Core.Routing;

/// <summary>Lets the library's two-dimensional arrays be read and filled as flat ones.</summary>
internal static class Matrices
{
    /// <summary>Its entries row by row, without a copy.</summary>
    public static Span<int> CellsOf(int[,] matrix) => MemoryMarshal.CreateSpan(
        ref Unsafe.As<byte, int>(ref MemoryMarshal.GetArrayDataReference(matrix)), matrix.Length);
}
