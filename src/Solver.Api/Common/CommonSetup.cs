using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Contracts;
using Solver.Jobs;

namespace Solver.Api.Common;

/// <summary>What every feature relies on: limits, admission, JSON, and the description of all routes.</summary>
internal static class CommonSetup
{
    public static void AddCommon(IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
        .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
        .AddOpenApi(openApi => openApi.Describe())
        .PostConfigureAll<OpenApiOptions>(openApi => openApi.AddDocumentTransformer<AnswerSchemas>())
        .AddSingleton(new Limits())
        .AddSingleton(provider => new MemoryGate(provider.GetRequiredService<ServiceOptions>().MemoryBytes));

    public static void MapCommon(WebApplication app)
    {
        app.UseIgnoredParametersHeader();
        app.MapOpenApi();
        app.UseSwaggerUI(page =>
        {
            page.SwaggerEndpoint("../openapi/v1.json", "Solver");
            page.DocumentTitle = "Solver API";
            page.ConfigObject.ValidatorUrl = "none";
        });
    }
}
