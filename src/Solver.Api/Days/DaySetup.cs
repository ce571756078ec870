using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Days.Model;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Roads.Calls;

namespace Solver.Api.Days;

/// <summary>A depot's day: its board, its drivers' and customers' links, and its record.</summary>
internal static class DaySetup
{
    public static void AddDays(IServiceCollection services) => services
        .AddSingleton<DayLedger>()
        .AddSingleton<DayLinkLedger>()
        .AddSingleton<DayPictureLedger>()
        .AddSingleton<SettingLedger>()
        .AddSingleton<DayStore>()
        .AddSingleton<DayDesk>()
        .AddSingleton<Optimisations>()
        .AddSingleton<DayLinks>()
        .DescribeDayEvents();

    public static void AddChores(IServiceCollection services, ServiceOptions options)
    {
        if (options.Webhook is not null)
        {
            services.AddHostedService<SearchSettler>();
        }
    }

    public static void MapDays(IEndpointRouteBuilder app)
    {
        var api = app.MapGroup("/api").WithTags("Days").Compress()
            .AnswerFault<DayException>(StatusCodes.Status422UnprocessableEntity, "refused")
            .AnswerFault<RoadServiceException>(StatusCodes.Status502BadGateway)
            .AddEndpointFilter((context, next) =>
            {
                // These answers hold customers' names and addresses.
                context.HttpContext.Response.Headers.CacheControl = "no-store";
                return next(context);
            });
        var days = api.MapGroup("/days");
        var day = days.MapGroup("/{id:guid}").ProducesProblem(StatusCodes.Status404NotFound);
        days.MapNewDayRoutes();
        DayRoutes.Map(days, day);
        day.MapEditRoutes();
        day.MapRecordRoutes();
        day.MapDayLinkRoutes();
        api.MapLinkedRoutes();
    }
}
