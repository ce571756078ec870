using System.Text.RegularExpressions;
using Solver.Roads.Calls;
using Solver.Roads.Routers;

namespace Solver.Roads.Setup;

/// <summary>One router that the operator has named, and the vehicles' profiles that it serves.</summary>
internal sealed partial class RouterChoice
{
    private static readonly Product[] Products =
    [
        new(
            "OSRM",
            (link, profile) => new Osrm(link, profile),
            Usual: new() { ["car"] = "driving" },
            Own: ["driving"]),
        new(
            "Valhalla",
            (link, profile) => new Valhalla(link, profile),
            Usual: new() { ["car"] = "auto", ["truck"] = "truck", ["bike"] = "bicycle", ["foot"] = "pedestrian" },
            Own: ["auto", "bicycle", "bus", "motor_scooter", "motorcycle", "pedestrian", "taxi"]),
        new(
            "openrouteservice",
            (link, profile) => new Openrouteservice(link, profile),
            Usual: new()
            {
                ["car"] = "driving-car",
                ["truck"] = "driving-hgv",
                ["bike"] = "cycling-regular",
                ["foot"] = "foot-walking",
            },
            Own:
            [
                "cycling-electric", "cycling-mountain", "cycling-regular", "cycling-road", "driving-car", "driving-hgv",
                "foot-hiking", "foot-walking", "wheelchair",
            ]),
    ];

    private readonly Product _product;

    /// <summary>The server's own profile, by the vehicles'. Only these names ever get into a request.</summary>
    private readonly Dictionary<string, string> _profiles;

    /// <param name="text">As the option has it: <c>[PROFILE:]KIND[/ITS-PROFILE]=URL</c>.</param>
    /// <param name="key">For openrouteservice.</param>
    /// <exception cref="FormatException">It cannot be used. The message never repeats the URL.</exception>
    public RouterChoice(string text, string? key)
    {
        var parts = Parts().Match(text);
        var kind = parts.Groups["kind"].Value;
        _product = Array.Find(Products, product => product.Name.Equals(kind, StringComparison.OrdinalIgnoreCase))
            ?? throw new FormatException(
                "must read like osrm=URL, valhalla=URL or openrouteservice=URL, "
                + "or for one profile like bike:osrm=URL or van:valhalla/truck=URL");
        var takesKey = _product.Name == "openrouteservice";
        Address = new(_product.Name, RoadSettings.UrlOf(parts.Groups["url"].Value), takesKey ? key : null);

        var its = parts.Groups["its"].Success ? parts.Groups["its"].Value : null;
        IsForOneProfile = parts.Groups["profile"].Success || its is not null;
        _profiles = _product.Usual.Concat(_product.Own.Select(own => KeyValuePair.Create(own, own))).ToDictionary();
        UsualProfiles = [.. _product.Usual.Keys];
        if (IsForOneProfile)
        {
            var profile = parts.Groups["profile"].Success ? parts.Groups["profile"].Value : "car";
            _profiles = new() { [profile] = its ?? _profiles.GetValueOrDefault(profile, _product.Usual["car"]) };
            UsualProfiles = [profile];
        }
    }

    public ServiceAddress Address { get; }

    /// <summary>If so, it comes before a router that serves whichever profiles it knows.</summary>
    public bool IsForOneProfile { get; }

    /// <summary>Those that it serves, without other names for them and without rare ones.</summary>
    public IReadOnlyList<string> UsualProfiles { get; }

    /// <summary>A client for each of the vehicles' profiles that it serves.</summary>
    public IEnumerable<(string Profile, Router Router)> Connect(ServiceLink link) =>
        _profiles.Select(profile => (profile.Key, _product.Connect(link, profile.Value)));

    [GeneratedRegex(@"^((?<profile>[\w-]+):)?(?<kind>[A-Za-z]+)(/(?<its>[A-Za-z0-9_-]+))?=(?<url>.*)$")]
    private static partial Regex Parts();

    /// <param name="Name">As its makers spell it.</param>
    /// <param name="Connect">Makes a client for one of its profiles.</param>
    /// <param name="Usual">Its profiles by the names that vehicles usually have.</param>
    /// <param name="Own">Its names, which a vehicle may have too.</param>
    private sealed record Product(
        string Name, Func<ServiceLink, string, Router> Connect, Dictionary<string, string> Usual, string[] Own);
}
