using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Access;
using Solver.Api.Cities;
using Solver.Api.Cluster;
using Solver.Api.Common;
using Solver.Api.Days;
using Solver.Api.Dispatch;
using Solver.Api.Fleets;
using Solver.Api.Jobs;
using Solver.Api.Kinds;
using Solver.Api.Pages;
using Solver.Api.Roads;
using Solver.Api.Rounds;
using Solver.Api.Solving;
using Solver.Api.Webhooks;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Scheduling;

namespace Solver.Api;

/// <summary>Makes a process the API, with its scheduler and the web app.</summary>
internal static class ApiSetup
{
    /// <summary>One line for each folder. No other code lists the kinds of problem.</summary>
    private static readonly Feature[] Features =
    [
        new(CommonSetup.AddCommon, CommonSetup.MapCommon),
        new(RoadSetup.AddRoads),
        new(KindSetup.AddKinds),
        new(Map: AccessSetup.MapAccess),
        new(Map: ClusterSetup.MapCluster) { AddChores = ClusterSetup.AddChores },
        new(WebhookSetup.AddWebhooks, WebhookSetup.MapWebhooks) { AddChores = WebhookSetup.AddChores },
        new(JobSetup.AddJobs, JobSetup.MapJobs),
        new(PageSetup.AddPages),
        new(DispatchSetup.AddDispatch, DispatchSetup.MapDispatch),
        new(SolveSetup.AddSolving, SolveSetup.MapSolving),
        new(CitySetup.AddCities, CitySetup.MapCities),
        new(RoundSetup.AddRounds, RoundSetup.MapRounds),
        new(FleetSetup.AddFleets, FleetSetup.MapFleets),
        new(DaySetup.AddDays, DaySetup.MapDays) { AddChores = DaySetup.AddChores },
    ];

    public static IServiceCollection AddApi(this IServiceCollection services, ServiceOptions options)
    {
        services.AddScheduler(options);
        foreach (var feature in Features)
        {
            feature.Add?.Invoke(services);
            feature.AddChores?.Invoke(services, options);
        }

        return services;
    }

    public static void UseApi(this WebApplication app)
    {
        app.UseServiceDefaults(mapOpenFiles: () => PageSetup.UsePages(app));
        foreach (var feature in Features)
        {
            feature.Map?.Invoke(app);
        }
    }

    /// <param name="Add">Adds its services.</param>
    /// <param name="Map">Maps its routes. They need the API key unless they say otherwise.</param>
    private sealed record Feature(Action<IServiceCollection>? Add = null, Action<WebApplication>? Map = null)
    {
        /// <summary>Adds the background work that the operator's options ask for.</summary>
        public Action<IServiceCollection, ServiceOptions>? AddChores { get; init; }
    }
}
