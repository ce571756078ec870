using Microsoft.AspNetCore.Http;
using Microsoft.Win32.SafeHandles;

namespace Solver.Api.Common;

/// <summary>Temporary files for archives, which can be too large for memory.</summary>
internal static class ScratchFile
{
    /// <summary>A file without a name, so that nothing is left on disk even if the process is killed.</summary>
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    /// <summary>One that is closed once a response has been sent.</summary>
    public static FileStream CreateFor(HttpResponse response)
    {
        var file = Create();
        response.RegisterForDisposeAsync(file);
        return file;
    }

    /// <summary>Opens one again from its start, for as long as it stays open itself. It may still be growing.</summary>
    public static FileStream Reopen(SafeFileHandle file) =>
        new(new SafeFileHandle(file.DangerousGetHandle(), ownsHandle: false), FileAccess.Read) { Position = 0 };
}
