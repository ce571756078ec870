using System.CommandLine;
using Solver.Cli.Shell;
using Solver.Cli.Solving;
using Solver.Roads;
using Solver.Roads.Addresses;
using Solver.Roads.Calls;
using Solver.Roads.Setup;

namespace Solver.Cli.Roads;

/// <summary>
/// The options that name routers and a geocoder. Each can also come from the environment. No error repeats a value,
/// since a URL may hold a key.
/// </summary>
internal sealed class RoadOptions
{
    private const int MostRoadDistance = 100_000;

    private readonly Option<string[]> _routers = new("--router")
    {
        HelpName = "[PROFILE:]KIND=URL",
        Description = "A routing server, whose kind is osrm, valhalla or openrouteservice. Repeat it for profiles that "
            + "have their own, as in bike:osrm=URL. [default: SOLVER_ROUTER]",
    };

    private readonly Option<string> _key = CommonOptions.Text(
        "--router-key", "KEY", "The key for openrouteservice. [default: SOLVER_ROUTER_KEY]");

    private readonly Option<int?> _roadDistance = CommonOptions.Number(
        "--road-distance",
        $"How many metres a stop may lie from the nearest road. [default: {RoadSettings.DefaultMetresToRoad}]",
        1,
        MostRoadDistance);

    private readonly Option<string> _geocoder = CommonOptions.Text(
        "--geocoder", "KIND=URL", "A server that finds addresses: nominatim or photon. [default: SOLVER_GEOCODER]");

    /// <summary>For a command that only draws streets.</summary>
    public Symbol[] OfStreets => [_routers, _key];

    public Symbol[] OfRouters => [.. OfStreets, _roadDistance];

    public Symbol[] All => [.. OfRouters, _geocoder];

    /// <summary>A lookup that tells the user how far it has come.</summary>
    public static Lookup LookupFor(string file, Action<string> note, CancellationToken stop)
    {
        void Report(LookupProgress progress) => note(progress.Stage == LookupStage.Addresses
            ? $"{file}: looking up addresses, {progress.Done} of {progress.Total} done"
            : $"{file}: asking the router for travel times, {100 * progress.Done / progress.Total}% done");

        return new(stop) { Report = Throttle.ToEach(TimeSpan.FromSeconds(2), Report) };
    }

    /// <exception cref="UsageException">A value is wrong.</exception>
    public RoadSettings Read(ParseResult parsed)
    {
        var routers = parsed.GetValue(_routers) is { Length: > 0 } given
            ? given
            : EnvironmentOptions.TextOf(_routers)?.Split(';', StringSplitOptions.RemoveEmptyEntries) ?? [];
        var takesGeocoder = parsed.CommandResult.Command.Options.Contains(_geocoder);
        try
        {
            return new(routers, parsed.ValueOrVariable(_key), takesGeocoder ? parsed.ValueOrVariable(_geocoder) : null)
            {
                MostMetresToRoad = parsed.ValueOrVariable(_roadDistance) ?? RoadSettings.DefaultMetresToRoad,
            };
        }
        catch (FormatException error)
        {
            throw new UsageException(error.Message);
        }
    }

    /// <summary>The servers, with what earlier runs have kept of their answers; null if none is named.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="cache">The folder for all that, if the user has chosen one.</param>
    /// <param name="isFresh">Whether travel times are fetched anew.</param>
    public RoadServices? Open(ParseResult parsed, string? cache = null, bool isFresh = false)
    {
        var settings = Read(parsed);
        if (!settings.HasRouter && !settings.HasGeocoder)
        {
            return null;
        }

        // Corrections are the user's own work, so by default they do not lie among caches, which get cleared.
        var book = new AddressFolder(Path.Join(cache ?? UserFolders.Data, "addresses"));
        var pages = (cache ?? LearntCache.DefaultFolder()) is { } folder ? Path.Join(folder, "roads") : null;
        return new(settings, book, pages, isFresh);
    }
}
