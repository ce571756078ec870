using Solver.Core.Messages;

namespace Solver.Api.Contracts;

/// <summary>A refusal, as VROOM's clients expect it.</summary>
/// <param name="Code">
/// 2 for a fault in the request, 3 for one of the router, and 1 for one in the service. The routes for VROOM's clients
/// give 4 with status 413.
/// </param>
/// <param name="Error">The cause; for an illegal problem, after its JSON path.</param>
public sealed record VroomError(int Code, string Error)
{
    /// <summary>The cause with a code and arguments, for translating.</summary>
    public Message? ErrorMessage { get; init; }
}
