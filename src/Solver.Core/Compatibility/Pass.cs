using Solver.Core.Cities;

namespace Solver.Core.Passes;

public static partial class Pass
{
    /// <summary><see cref="Solve"/> for a city. Do not call it on the thread pool.</summary>
    /// <param name="workspace">The city.</param>
    /// <param name="request">The budget, and what is known.</param>
    /// <param name="onBetterTour">Told of each better tour, one at a time, on any of the pass's threads.</param>
    /// <param name="cancellation">
    /// Ends the pass within some milliseconds; it returns what it has, and does not throw.
    /// </param>
    public static PassResult Run(
        Workspace workspace,
        PassRequest request,
        Action<Tour>? onBetterTour = null,
        CancellationToken cancellation = default)
    {
        var outcome = Solve(workspace, request, solution => onBetterTour?.Invoke((Tour)solution), cancellation);
        return new PassResult((Tour?)outcome.Solution, outcome.Learnt, outcome.Work, outcome.Legs);
    }
}
