using System.Net;

namespace Solver.Cli.Client;

/// <summary>The service refused a request, or did not answer it.</summary>
/// <param name="message">The cause, for the user.</param>
/// <param name="status">The answer's status, or null if there was no answer.</param>
internal sealed class ServiceException(string message, HttpStatusCode? status) : IOException(message)
{
    public HttpStatusCode? Status => status;

    /// <summary>Whether nothing at the address took the connection, or spoke HTTP on it.</summary>
    public bool NeverConnected { get; init; }

    /// <summary>Whether the same request may well succeed later.</summary>
    public bool IsTransient => status is null
        or HttpStatusCode.RequestTimeout
        or HttpStatusCode.TooManyRequests
        or >= HttpStatusCode.InternalServerError;
}
