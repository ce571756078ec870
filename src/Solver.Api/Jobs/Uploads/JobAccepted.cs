namespace Solver.Api.Contracts;

/// <summary>The answer to a submission.</summary>
/// <param name="Id">Names the job in routes.</param>
/// <param name="Notices">One line for each file that was passed over as no input, such as a README.</param>
public sealed record JobAccepted(Guid Id, IReadOnlyList<string> Notices);
