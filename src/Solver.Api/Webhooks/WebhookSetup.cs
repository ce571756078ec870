using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Jobs;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Webhooks;

/// <summary>Sending events to the operator's webhook, and showing the calls that have not arrived.</summary>
internal static class WebhookSetup
{
    public static void AddWebhooks(IServiceCollection services) => services.AddSingleton<WebhookLedger>();

    public static void AddChores(IServiceCollection services, ServiceOptions options)
    {
        if (options.Webhook is { } settings)
        {
            services.AddSingleton(settings).AddSingleton<WebhookClient>().AddHostedService<WebhookSender>();
        }
    }

    public static void MapWebhooks(IEndpointRouteBuilder app) => app.MapWebhookRoutes();
}
