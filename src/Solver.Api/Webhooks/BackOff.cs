using System.Net;

namespace Solver.Api.Webhooks;

/// <summary>When a call that has failed is sent again.</summary>
internal static class BackOff
{
    /// <summary>With these pauses, that is about three days.</summary>
    public const int MostAttempts = 82;

    private const double FirstSeconds = 5;
    private const double MostSeconds = 3600;

    /// <summary>A pause varies by this share, so that calls which failed together do not all return together.</summary>
    private const double Jitter = 0.2;

    /// <summary>The pause after a failed attempt, counted from 1; null if the call is to be given up.</summary>
    public static TimeSpan? After(int attempt, WebhookFailure failure, Random random)
    {
        if (attempt >= MostAttempts || failure.Status == HttpStatusCode.Gone)
        {
            return null;
        }

        var doubled = Math.Min(MostSeconds, FirstSeconds * Math.Pow(2, attempt - 1));
        var varied = doubled * (1 + (Jitter * ((2 * random.NextDouble()) - 1)));
        var asked = Math.Min(MostSeconds, failure.RetryAfter?.TotalSeconds ?? 0);
        return TimeSpan.FromSeconds(Math.Max(varied, asked));
    }
}
