using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;

namespace Solver.Api.Web;

/// <summary>Serves the built app. It holds no data, so it needs no key: it asks for one itself.</summary>
internal static class Pages
{
    public const string Assets = "/assets";

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private const string NotBuilt = """
        Solver is running, but it was built without its web app.

        With Node.js 20 or later, `make serve` in the checkout builds the app and starts Solver with it.
        Without make: `npm ci` and `npm run build` in src/Solver.Web, then build Solver again.

        The API works as it is: see /swagger.

        """;

    /// <summary>The addresses of the app's pages; its router tells them apart.</summary>
    private static readonly string[] Routes = ["/", "/plan", "/workers", "/jobs/{**page}", "/courier/{token}"];

    /// <param name="app">The server.</param>
    /// <param name="folder">Where the build left index.html and the assets, if it made them.</param>
    public static void MapPages(this WebApplication app, string folder)
    {
        var assets = Path.Join(folder, Assets);
        if (Directory.Exists(assets))
        {
            app.UseStaticFiles(new StaticFileOptions
            {
                RequestPath = Assets,
                FileProvider = new PhysicalFileProvider(assets),
                // Scripts, styles and fonts have their content's hash in their names.
                OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "public, max-age=604800",
            });
        }

        var index = Path.Join(folder, "index.html");
        foreach (var route in Routes)
        {
            app.MapGet(route, (HttpResponse response) => Page(response, index))
                .AllowAnonymous()
                .ExcludeFromDescription();
        }
    }

    private static IResult Page(HttpResponse response, string index)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.CacheControl = "no-store";
        return File.Exists(index)
            ? TypedResults.PhysicalFile(index, "text/html; charset=utf-8")
            : TypedResults.Text(NotBuilt, statusCode: StatusCodes.Status501NotImplemented);
    }
}
