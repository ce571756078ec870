using System.Runtime.InteropServices;

namespace Solver.Core.Running;

/// <summary>
/// Asks Linux to back a very large array with 2 MB pages. Otherwise the largest takes 9,000 page faults to fill, and a
/// search, whose front touches thousands of rows, misses the address cache at every step.
/// </summary>
internal static partial class HugePages
{
    private const nint PageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>
    /// Gives back a new, still untouched array. Where the advice is refused, nothing is lost but speed.
    /// </summary>
    public static unsafe T[] For<T>(T[] array)
        where T : unmanaged
    {
        fixed (T* first = array)
        {
            var start = ((nint)first + PageBytes - 1) & -PageBytes;
            var end = (nint)(first + array.Length) & -PageBytes;
            if (end > start && OperatingSystem.IsLinux())
            {
                _ = Advise(start, end - start, AdviseHugePages);
            }
        }

        return array;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint bytes, int advice);
}
