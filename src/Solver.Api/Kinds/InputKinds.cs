using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Core.Problems;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Kinds;

/// <summary>The kinds of problem that have registered. A job may hold others, which have no map or courier.</summary>
internal sealed class InputKinds(IEnumerable<IInputKind> kinds, ProblemCache problems)
{
    /// <exception cref="BadHttpRequestException">The input's kind has not registered.</exception>
    public IInputKind Of(InputRow input) =>
        kinds.FirstOrDefault(kind => input.Kind is null ? kind.TakesUnreadInputs : kind.Name == input.Kind)
        ?? throw Refusals.NotFound($"An input of the kind '{input.Kind}' has no map and no courier.");

    /// <summary>Gives the input back, so that no route goes on to read what it cannot know.</summary>
    /// <exception cref="BadHttpRequestException">Its kind has not registered.</exception>
    public InputRow DemandKnown(InputRow input)
    {
        _ = Of(input);
        return input;
    }

    /// <summary>An input's problem, for a route that serves one kind.</summary>
    /// <exception cref="BadHttpRequestException">It holds no problem, or one of another kind.</exception>
    public async Task<TProblem> LoadAsync<TProblem>(InputRow input)
        where TProblem : Problem
    {
        var kind = Of(input);
        return await problems.GetAsync(input) as TProblem ?? throw kind.RefuseForeignRoute();
    }
}
