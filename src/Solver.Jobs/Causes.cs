namespace Solver.Jobs;

/// <summary>Libraries wrap what goes wrong in exceptions of their own, to any depth.</summary>
public static class Causes
{
    /// <summary>The exception itself or the first within it that is of the given type, if any is.</summary>
    public static T? Find<T>(this Exception? error)
        where T : Exception => error is null ? null : error as T ?? error.InnerException.Find<T>();
}
