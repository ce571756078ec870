using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;

namespace Solver.Api.Common;

/// <summary>
/// Tells a caller of each query parameter that its route does not have. The request is answered all the same, since
/// released clients may send such parameters.
/// </summary>
internal static class IgnoredParameters
{
    /// <summary>These keep the header within what proxies allow.</summary>
    private const int MostNamed = 10;

    private const int LongestName = 40;

    /// <summary>Finding a route's parameters takes reflection, so it is done once for each.</summary>
    private static readonly ConditionalWeakTable<RouteEndpoint, string[]> Known = [];

    public static void UseIgnoredParametersHeader(this IApplicationBuilder app) => app.Use((http, next) =>
    {
        if (Of(http) is { Count: > 0 } ignored)
        {
            // An error clears the headers that were set before it.
            http.Response.OnStarting(() =>
            {
                var names = string.Join(", ", ignored.Select(Uri.EscapeDataString));
                http.Response.Headers[ProblemAnswers.IgnoredParametersHeader] = names;
                return Task.CompletedTask;
            });
        }

        return next(http);
    });

    /// <summary>The same in words, for an answer that has notices.</summary>
    public static IEnumerable<Message> NoticesFor(HttpContext http) =>
        from name in Of(http)
        let known = string.Join(", ", KnownTo((RouteEndpoint)http.GetEndpoint()!))
        select new Message(
            "request.ignoredParameter",
            $"The query parameter '{PlainText.Of(name)}' was ignored. This route takes: {known}.");

    /// <summary>The query parameters that a route's handler is given.</summary>
    public static IReadOnlyList<string> KnownTo(RouteEndpoint route) =>
        Known.GetValue(route, _ => [.. QueryNamesOf(route)]);

    private static IEnumerable<string> QueryNamesOf(RouteEndpoint route) =>
        route.Metadata.GetOrderedMetadata<IParameterBindingMetadata>()
            .Select(parameter => QueryNameOf(parameter, route.RoutePattern))
            .OfType<string>();

    /// <summary>Follows the framework's rules of binding. Null if the parameter comes from somewhere else.</summary>
    private static string? QueryNameOf(IParameterBindingMetadata parameter, RoutePattern pattern)
    {
        var attributes = parameter.ParameterInfo.GetCustomAttributes().ToList();
        if (attributes.OfType<IFromQueryMetadata>().SingleOrDefault() is { } marked)
        {
            return marked.Name ?? parameter.Name;
        }

        var isParsed = parameter.HasTryParse || parameter.ParameterInfo.ParameterType == typeof(string);
        var isInPath = pattern.GetParameter(parameter.Name) is not null;
        var isHeader = attributes.OfType<IFromHeaderMetadata>().Any();
        return isParsed && !isInPath && !isHeader ? parameter.Name : null;
    }

    private static List<string> Of(HttpContext http)
    {
        // Only the API's routes have names. Pages and dashboards read their queries themselves.
        if (!http.Request.QueryString.HasValue
            || http.GetEndpoint() is not RouteEndpoint route
            || route.Metadata.GetMetadata<IEndpointNameMetadata>() is null)
        {
            return [];
        }

        var ignored = http.Request.Query.Keys.Except(KnownTo(route), StringComparer.OrdinalIgnoreCase);
        return [.. ignored.Take(MostNamed).Select(name => string.Concat(name.EnumerateRunes().Take(LongestName)))];
    }
}
