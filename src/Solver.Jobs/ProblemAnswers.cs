using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Solver.Core.Messages;
using Solver.Jobs.Storage;

namespace Solver.Jobs;

/// <summary>Problem details, which give their cause in English as <c>detail</c> and coded as <c>message</c>.</summary>
public static class ProblemAnswers
{
    /// <summary>In any answer, it names the request's query parameters that its route does not have.</summary>
    public const string IgnoredParametersHeader = "Solver-Ignored-Parameters";

    /// <summary>The answer that refuses a request.</summary>
    /// <param name="status">Its status.</param>
    /// <param name="why">Its cause.</param>
    /// <param name="extensions">Its further fields.</param>
    public static ProblemHttpResult Of(int status, Message why, params KeyValuePair<string, object?>[] extensions)
    {
        var details = new ProblemDetails { Status = status, Extensions = extensions.ToDictionary() };
        details.Explain(why);
        return TypedResults.Problem(details);
    }

    /// <summary>The message of an exception that refuses a request, be it ours or the web server's.</summary>
    public static Message CauseOf(Exception refusal)
    {
        var general = refusal is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }
            ? new Message("request.tooLarge", "The request is too large.")
            : new Message("request.unreadable", "The request is malformed or cut off.");
        return Message.Of(refusal, general);
    }

    /// <summary>Why the store could not do its part, for a caller.</summary>
    public static Message CauseOfOutage(Exception error) => error.IsDiskFull()
        ? new Message("server.diskFull", "The database's disk is full; make room on it, and try again.")
        : new Message("server.noDatabase", "The database does not answer; try again.");

    internal static void Explain(this ProblemDetails details, Message why)
    {
        details.Detail = why.Text;
        details.Extensions["message"] = why;
    }
}
