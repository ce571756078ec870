using Solver.Core.Messages;

namespace Solver.Api.Contracts;

/// <summary>The answer to a submission.</summary>
/// <param name="Id">Names the job in routes.</param>
/// <param name="Notices">One line for each ignored query parameter, and each file that is not an input.</param>
public sealed record JobAccepted(Guid Id, IReadOnlyList<string> Notices)
{
    /// <summary>The notices, each with a code and arguments, for translating.</summary>
    public IReadOnlyList<Message> NoticeMessages { get; init; } = [];
}
