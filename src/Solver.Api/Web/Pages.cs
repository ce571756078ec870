using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;
using Solver.Jobs;

namespace Solver.Api.Web;

/// <summary>Serves the built app. It holds no data, so it needs no key: it asks for one itself.</summary>
internal static class Pages
{
    public const string Assets = "/assets";

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; "
        + "base-uri 'self'; form-action 'none'; frame-ancestors 'none'; img-src 'self'";

    /// <summary>Keeps a courier's page for a reload without a signal. It can serve only its own folder.</summary>
    private const string OfflineWorker = "offline.js";

    private const string NotBuilt = """
        Solver is running, but it was built without its web app.

        With Node.js 20 or later, `make serve` in the checkout builds the app and starts Solver with it.
        Without make: `npm ci` and `npm run build` in src/Solver.Web, then build Solver again.

        The API works as it is: see /swagger.

        """;

    /// <summary>The addresses of the app's pages; its router tells them apart.</summary>
    private static readonly string[] Routes =
        ["/", "/import", "/plan", "/workers", "/jobs/{**page}", "/courier/{token}"];

    /// <param name="app">The server.</param>
    /// <param name="folder">Where the build left index.html and the assets, if it made them.</param>
    /// <param name="tiles">The one other host that pages may load from, if any.</param>
    public static void MapPages(this WebApplication app, string folder, StreetTiles? tiles = null)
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

        // Leaflet cancels a tile by giving it an empty picture.
        var policy = tiles is null ? Policy : $"{Policy} data: {new Uri(tiles.Url).GetLeftPart(UriPartial.Authority)}";
        var open = app.MapGroup("").AllowAnonymous().ExcludeFromDescription();
        foreach (var route in Routes)
        {
            open.MapGet(route, (HttpResponse response) => PageAsync(response, Path.Join(folder, "index.html"), policy));
        }

        var worker = Path.Join(folder, OfflineWorker);
        open.MapGet(
            $"/courier/{OfflineWorker}",
            () => File.Exists(worker) ? Results.File(worker, "text/javascript") : Results.NotFound());
    }

    /// <summary>Every address in the app is relative to the page's base, which is set here.</summary>
    private static async Task<IResult> PageAsync(HttpResponse response, string index, string policy)
    {
        response.Headers.ContentSecurityPolicy = policy;
        response.Headers.CacheControl = "no-store";
        if (!File.Exists(index))
        {
            return TypedResults.Text(NotBuilt, statusCode: StatusCodes.Status501NotImplemented);
        }

        var page = (await File.ReadAllTextAsync(index))
            .Replace("<base href=\"/\">", $"<base href=\"{response.HttpContext.Request.PathBase}/\">");
        return TypedResults.Text(page, "text/html; charset=utf-8");
    }
}
