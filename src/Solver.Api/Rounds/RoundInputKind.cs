using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Rounds;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Rounds;

/// <summary>Rounds, as the shared routes see them.</summary>
internal sealed class RoundInputKind(ProblemCache problems) : IInputKind
{
    public string Name => Round.KindName;

    public bool ReleasedRoundFlag => true;

    public async Task<DispatchRules> RulesOfAsync(InputRow input) =>
        new RoundDispatch((Round)await problems.GetAsync(input));

    public BadHttpRequestException RefuseForeignRoute() =>
        Refusals.NotFound(new Message("input.noGrid", "This input is a round, and has no grid."));
}
