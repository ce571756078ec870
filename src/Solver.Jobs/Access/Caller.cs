using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Solver.Core.Messages;

namespace Solver.Jobs.Access;

/// <summary>Someone who has been let in. A guarded route finds its own among the request's features.</summary>
/// <param name="Key">Its named key; null for the main key, and on a server without any.</param>
public sealed record Caller(NamedKey? Key)
{
    /// <summary>Has every right.</summary>
    public static Caller Operator { get; } = new(Key: null);

    /// <summary>Why this caller may not make a request; null if it may.</summary>
    internal Message? FindObjection(HttpContext http)
    {
        var right = http.GetEndpoint()?.Metadata.GetMetadata<RouteRights.Mark>()?.Right;
        if (Key is not null && right == Right.Operate)
        {
            return new("access.needsMainKey", "This needs the server's main API key, and not a named one.");
        }

        var method = http.Request.Method;
        var onlyReads = HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || right == Right.Read;
        return Key is { IsReadOnly: true } && !onlyReads
            ? new("access.readOnly", $"The key '{Key.Name}' is read-only, so it cannot change anything.")
            : null;
    }
}

/// <summary>What a route asks of its caller, where its method does not tell.</summary>
public enum Right
{
    /// <summary>Any key will do, since the route changes nothing.</summary>
    Read,

    /// <summary>Only the main key will do.</summary>
    Operate,
}

public static class RouteRights
{
    public static TBuilder Needs<TBuilder>(this TBuilder routes, Right right)
        where TBuilder : IEndpointConventionBuilder => routes.WithMetadata(new Mark(right));

    internal sealed record Mark(Right Right);
}
