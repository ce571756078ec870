using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Core.Cities;

namespace Solver.Api.Cities;

/// <summary>All that only cities have: maps, walks and presets.</summary>
internal static class CitySetup
{
    public static void AddCities(IServiceCollection services) => services.AddSingleton<IInputKind, CityInputKind>();

    public static void MapCities(IEndpointRouteBuilder app)
    {
        var kinds = app.ServiceProvider.GetRequiredService<InputKinds>();
        app.MapJobInputGroup().MapStoredCity<JobInput>(kinds).MapComparingRoutes();
        app.MapLinkedInputGroup().MapStoredCity<LinkedInput>(kinds);
        app.MapWebAppGroup().MapPresetRoutes();
    }

    private static RouteGroupBuilder MapStoredCity<TSource>(this RouteGroupBuilder group, InputKinds kinds)
        where TSource : IInputSource
    {
        new MapRoutes<TSource>(source => LoadAsync(source, kinds)).MapOn(group);
        return group.MapWalkRoutes<TSource>();
    }

    private static async Task<(string Name, City City)> LoadAsync(IInputSource source, InputKinds kinds)
    {
        var input = await source.FindAsync();
        return (input.Name, await kinds.LoadAsync<City>(input));
    }
}
