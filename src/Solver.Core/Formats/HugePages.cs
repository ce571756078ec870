using System.Runtime.InteropServices;
using Solver.Core.Cities;

namespace Solver.Core.Formats;

/// <summary>
/// Asks Linux to back a large city with 2 MB pages. Filling the largest takes 9,000 page faults otherwise, which in a
/// virtual machine cost more than parsing its file.
/// </summary>
internal static partial class HugePages
{
    private const nint PageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>
    /// Only advice: where it is refused, or the collector moves the array, nothing is lost but speed.
    /// </summary>
    public static unsafe Light[] NewLights(int count)
    {
        var lights = new Light[count];
        fixed (Light* first = lights)
        {
            var start = ((nint)first + PageBytes - 1) & -PageBytes;
            var end = (nint)(first + count) & -PageBytes;
            if (end > start && OperatingSystem.IsLinux())
            {
                _ = Advise(start, end - start, AdviseHugePages);
            }
        }

        return lights;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint bytes, int advice);
}
