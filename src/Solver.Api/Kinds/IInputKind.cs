using Microsoft.AspNetCore.Http;
using Solver.Dispatch.Kinds;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Kinds;

/// <summary>What shared routes ask of a kind of problem. Each kind's folder registers one as a service.</summary>
internal interface IInputKind
{
    /// <summary>The <see cref="InputRow.Kind"/> of its inputs.</summary>
    string Name { get; }

    /// <summary>Whether it also answers for an input that is illegal or not yet read. One kind does.</summary>
    bool TakesUnreadInputs => false;

    /// <summary>What it puts into the released field <c>isRound</c> of a progress. Nothing decides by it.</summary>
    bool ReleasedRoundFlag => false;

    /// <summary>The rules by which one of its inputs is dispatched.</summary>
    Task<DispatchRules> RulesOfAsync(InputRow input);

    /// <summary>The answer to a request that gives one of its inputs to a route of another kind.</summary>
    BadHttpRequestException RefuseForeignRoute();
}
