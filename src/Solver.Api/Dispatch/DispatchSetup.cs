using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Access;

namespace Solver.Api.Dispatch;

/// <summary>A courier's progress, record and re-plans, for every kind of problem that has registered.</summary>
internal static class DispatchSetup
{
    public static void AddDispatch(IServiceCollection services) => services
        .AddSingleton<CourierDesk>()
        .AddSingleton<ReportLimiter>()
        .AddSingleton<Replans>()
        .AddSingleton<DueReplans>()
        .AddHostedService(provider => provider.GetRequiredService<DueReplans>());

    public static void MapDispatch(IEndpointRouteBuilder app)
    {
        app.MapJobInputGroup().MapProgressRoutes<JobInput>();
        app.MapLinkedInputGroup().MapProgressRoutes<LinkedInput>();
    }
}
