using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;
using Solver.Jobs;

namespace Solver.Api.Pages;

/// <summary>Serves the built app. It holds no data, so it needs no key: it asks for one itself.</summary>
internal static class PageRoutes
{
    public const string Assets = "/assets";

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; "
        + "base-uri 'self'; form-action 'none'; frame-ancestors 'none'; img-src 'self'";

    /// <summary>Keeps a courier's page for a reload without a signal. It can serve only its own folder.</summary>
    private const string OfflineWorker = "offline.js";

    /// <summary>The addresses of the app's pages; its router tells them apart.</summary>
    private static readonly string[] Routes =
    [
        "/", "/import", "/plan", "/workers", "/jobs/{**page}", "/courier/{token}",
        "/days/{**page}", "/courier/van/{token}", "/track/{token}",
    ];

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
        var page = new AppPage(Path.Join(folder, "index.html"), policy);
        app.UseErrorPages(page);
        var open = app.MapGroup("").AllowAnonymous().ExcludeFromDescription();
        foreach (var route in Routes)
        {
            open.MapGet(route, http => page.SendAsync(http, StatusCodes.Status200OK));
        }

        var worker = Path.Join(folder, OfflineWorker);
        open.MapGet(
            $"/courier/{OfflineWorker}",
            () => File.Exists(worker) ? Results.File(worker, "text/javascript") : Results.NotFound());
    }
}
