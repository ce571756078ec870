using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Core.Cities;
using Solver.Dispatch.Cities;
using Solver.Dispatch.Kinds;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Cities;

/// <summary>Cities, as the shared routes see them.</summary>
internal sealed class CityInputKind : IInputKind
{
    public string Name => City.KindName;

    /// <summary>A city's rules need no problem, so they hold for any input.</summary>
    public bool TakesUnreadInputs => true;

    public Task<DispatchRules> RulesOfAsync(InputRow input) => Task.FromResult<DispatchRules>(new CityDispatch());

    public BadHttpRequestException RefuseForeignRoute() => Refusals.NotFound("This input is a city, and no round.");
}
