using Microsoft.Extensions.DependencyInjection;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Roads;

namespace Solver.Api.Roads;

/// <summary>The operator's routers and geocoder. Only the API asks them; workers get whole problems.</summary>
internal static class RoadSetup
{
    public static void AddRoads(IServiceCollection services) => services
        .AddSingleton<AddressLedger>()
        .AddSingleton(provider => new RoadServices(
            provider.GetRequiredService<ServiceOptions>().Roads, provider.GetRequiredService<AddressLedger>()))
        .AddSingleton<RoadIntake>();
}
