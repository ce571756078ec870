using System.Globalization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Hosting;

/// <summary>Tells a caller when to try again, after an error that will pass.</summary>
public sealed class RetryAfterHeader : IExceptionHandler
{
    private static readonly TimeSpan AfterOutage = TimeSpan.FromSeconds(5);

    /// <summary>Sets the header if the error calls for one. A route that words its own errors calls this.</summary>
    public static void Set(HttpResponse response, Exception error)
    {
        TimeSpan? wait = error switch
        {
            RetryLaterException refusal => refusal.RetryAfter,
            _ when error.IsOutage() => AfterOutage,
            _ => null,
        };
        if (wait is { TotalSeconds: var seconds })
        {
            // The header counts whole seconds, and 0 would invite a loop without a pause.
            var wholeSeconds = Math.Max(1, (long)Math.Ceiling(seconds));
            response.Headers.RetryAfter = wholeSeconds.ToString(CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Leaves the error unhandled, so that its problem details are written as any other's.</summary>
    public ValueTask<bool> TryHandleAsync(
        HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        Set(httpContext.Response, exception);
        return ValueTask.FromResult(false);
    }
}
