namespace Solver.Core.Passes;

/// <summary>Keeps workspaces between passes, within a memory budget. Thread-safe.</summary>
/// <remarks>
/// What passes have worked out goes before any problem does, since a problem must come from a file or over a network.
/// Inputs take turns, so dropping the one idle longest would always drop the one needed next. What goes is the one
/// with most bytes times idle turns.
/// </remarks>
/// <typeparam name="TKey">What names a problem.</typeparam>
/// <param name="budgetBytes">The most memory for the workspaces that are not in use.</param>
public sealed class WorkspaceCache<TKey>(long budgetBytes)
    where TKey : notnull
{
    private readonly Dictionary<TKey, (Workspace Workspace, long Bytes, long Turn)> _idle = [];
    private long _turn;

    /// <summary>The memory held by the workspaces that are not in use, in bytes.</summary>
    public long Bytes
    {
        get
        {
            lock (_idle)
            {
                return _idle.Values.Sum(idle => idle.Bytes);
            }
        }
    }

    /// <summary>Takes a workspace out for a pass, or gives null if it must be made anew.</summary>
    public Workspace? Take(TKey key)
    {
        lock (_idle)
        {
            return _idle.Remove(key, out var idle) ? idle.Workspace : null;
        }
    }

    /// <summary>Puts a workspace back after a pass, and drops what no longer fits.</summary>
    public void Return(TKey key, Workspace workspace)
    {
        lock (_idle)
        {
            _idle[key] = (workspace, workspace.Bytes, _turn++);
            DropBeyond(budgetBytes);
        }
    }

    /// <summary>Drops workspaces until some of the budget is free, for a pass that needs more than its share.</summary>
    internal void Lend(long bytes)
    {
        lock (_idle)
        {
            DropBeyond(budgetBytes - bytes);
        }
    }

    private void DropBeyond(long bytes)
    {
        while (Bytes > bytes && _idle.Where(idle => idle.Value.Workspace.CacheBytes > 0).ToList() is [_, ..] filled)
        {
            var (key, (workspace, _, turn)) =
                filled.MaxBy(idle => (double)idle.Value.Workspace.CacheBytes * (_turn - idle.Value.Turn));
            var bare = new Workspace(workspace.Problem);
            _idle[key] = (bare, bare.Bytes, turn);
        }

        while (_idle.Count > 0 && Bytes > bytes)
        {
            _idle.Remove(_idle.MaxBy(idle => (double)idle.Value.Bytes * (_turn - idle.Value.Turn)).Key);
        }
    }
}
