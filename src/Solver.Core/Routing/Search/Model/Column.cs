using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>An array for the search's hot loops. Only debug builds, which the tests run on, check its bounds.</summary>
internal readonly struct Column<T>(T[] values)
{
    public Column(int length)
        : this(new T[length])
    {
    }

    public int Length => values.Length;

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)index < (uint)values.Length, "The index is within the column.");
            return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (nint)(uint)index);
        }
    }

    public Span<T> Slice(int start, int length) => values.AsSpan(start, length);

    /// <summary>Itself if it is long enough, or else a longer one with undefined values.</summary>
    public Column<T> AtLeast(int length) => values?.Length >= length ? this : new(length + (length / 4));
}
