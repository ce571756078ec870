using Microsoft.Extensions.DependencyInjection;

namespace Solver.Api.Kinds;

/// <summary>How routes reach an input's problem and its kind.</summary>
internal static class KindSetup
{
    public static void AddKinds(IServiceCollection services) => services
        .AddSingleton<ProblemCache>()
        .AddSingleton<InputKinds>();
}
