using Microsoft.AspNetCore.Http;

namespace Solver.Api.Pages;

/// <summary>The app's one HTML document.</summary>
/// <param name="file">Where the build left it, if it made it.</param>
/// <param name="policy">Its Content-Security-Policy.</param>
internal sealed class AppPage(string file, string policy)
{
    private const string NotBuilt = """
        Solver is running, but it was built without its web app.

        With Node.js 20 or later, `make serve` in the checkout builds the app and starts Solver with it.
        Without make: `npm ci` and `npm run build` in src/Solver.Web, then build Solver again.

        The API works as it is: see /swagger.

        """;

    public bool IsBuilt => File.Exists(file);

    /// <summary>
    /// Sends the document. Every address in the app is relative to its base, which is set here. A script cannot read
    /// the status that its page came with, so the body's element repeats it.
    /// </summary>
    public async Task SendAsync(HttpContext http, int status)
    {
        http.Response.Headers.ContentSecurityPolicy = policy;
        http.Response.Headers.CacheControl = "no-store";
        if (!IsBuilt)
        {
            await TypedResults.Text(NotBuilt, statusCode: StatusCodes.Status501NotImplemented).ExecuteAsync(http);
            return;
        }

        var page = (await File.ReadAllTextAsync(file))
            .Replace("<base href=\"/\">", $"<base href=\"{http.Request.PathBase}/\">")
            .Replace("<body>", $"<body data-status=\"{status}\">");
        await TypedResults.Text(page, "text/html; charset=utf-8", statusCode: status).ExecuteAsync(http);
    }
}
