using Solver.Core.Running;

namespace Solver.Core.MultiStart;

/// <summary>What one thread works with during a pass. An engine that needs scratch derives from it.</summary>
/// <param name="budget">This thread's part of the budget.</param>
internal class SearchTools(Budget budget)
{
    public Budget Budget { get; } = budget;

    /// <summary>The order that is being driven, or whose drive was cut short.</summary>
    public TimedOrder? Undriven { get; set; }
}
