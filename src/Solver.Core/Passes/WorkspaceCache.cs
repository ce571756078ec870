namespace Solver.Core.Passes;

/// <summary>Keeps the most recently used workspaces between passes, within a memory budget. Thread-safe.</summary>
/// <typeparam name="TKey">What names a city.</typeparam>
/// <param name="budgetBytes">The most memory for the workspaces that are not in use.</param>
public sealed class WorkspaceCache<TKey>(long budgetBytes)
    where TKey : notnull
{
    /// <summary>Least recently used first.</summary>
    private readonly OrderedDictionary<TKey, Workspace> _idle = [];

    /// <summary>The memory held by the workspaces that are not in use, in bytes.</summary>
    public long Bytes
    {
        get
        {
            lock (_idle)
            {
                return _idle.Values.Sum(workspace => workspace.Bytes);
            }
        }
    }

    /// <summary>Takes a workspace out for a pass, or gives null if it must be made anew.</summary>
    public Workspace? Take(TKey key)
    {
        lock (_idle)
        {
            return _idle.Remove(key, out var workspace) ? workspace : null;
        }
    }

    /// <summary>Puts a workspace back after a pass, and drops the oldest ones that no longer fit.</summary>
    public void Return(TKey key, Workspace workspace)
    {
        lock (_idle)
        {
            _idle[key] = workspace;
            while (_idle.Count > 0 && Bytes > budgetBytes)
            {
                _idle.RemoveAt(0);
            }
        }
    }
}
