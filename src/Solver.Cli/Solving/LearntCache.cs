using Solver.Core.Formats;
using Solver.Core.Passes;

namespace Solver.Cli.Solving;

/// <summary>
/// What <c>solver solve</c> has learnt, as a file for each problem in the user's cache folder. Whatever goes wrong here
/// costs only the time to learn it again.
/// </summary>
/// <param name="folder">Made when it is first needed.</param>
/// <param name="isFresh">Whether to ignore what is there. It is still replaced.</param>
/// <param name="note">Tells the user, once, that nothing can be kept.</param>
/// <param name="mostBytes">Beyond this, the states that have gone unused for longest are deleted.</param>
internal sealed class LearntCache(string folder, bool isFresh, Action<string> note, long mostBytes = 64_000_000)
    : ILearntStates
{
    private const string Extension = ".learnt";

    /// <summary>Far more than any state; a larger file is none.</summary>
    private const long MostFileBytes = 16_000_000;

    private int _hasFailed;

    /// <summary>By each system's custom; null for a user without a home.</summary>
    public static string? DefaultFolder()
    {
        static string? Special(Environment.SpecialFolder folder, string below) =>
            Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify) is not "" and var path
                ? Path.Join(path, below, "solver")
                : null;

        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } set && Path.IsPathFullyQualified(set))
        {
            return Path.Join(set, "solver");
        }

        return OperatingSystem.IsWindows()
            ? Special(Environment.SpecialFolder.LocalApplicationData, "cache")
            : Special(Environment.SpecialFolder.UserProfile, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
    }

    public LearntState? Find(string hash)
    {
        try
        {
            return !isFresh && new FileInfo(PathOf(hash)) is { Exists: true, Length: <= MostFileBytes } file
                ? LearntState.FromBytes(File.ReadAllBytes(file.FullName))
                : null;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Keep(string hash, LearntState state) => Attempt(() =>
    {
        Directory.CreateDirectory(folder);
        AtomicFile.Write(PathOf(hash), stream => stream.Write(state.ToBytes()));
    });

    /// <summary>Brings the folder within its limit. It deletes no file that is not a state.</summary>
    public void Trim() => Attempt(() =>
    {
        var states = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles($"*{Extension}") : [];
        var bytes = 0L;
        foreach (var state in states.OrderByDescending(state => state.LastWriteTimeUtc))
        {
            bytes += state.Length;
            if (bytes > mostBytes)
            {
                state.Delete();
            }
        }
    });

    private string PathOf(string hash) => Path.Join(folder, hash + Extension);

    private void Attempt(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (Interlocked.Exchange(ref _hasFailed, 1) == 0)
            {
                note($"what is learnt cannot be kept for later runs: {error.Message}");
            }
        }
    }
}
