using System.CommandLine;
using System.Globalization;
using Solver.Cli.Roads;
using Solver.Cli.Shell;
using Solver.Roads;
using Solver.Sheets;

namespace Solver.Cli.Importing;

/// <summary>The options of <c>solver import</c> that have a router and a geocoder asked.</summary>
internal sealed class TravelOptions
{
    private readonly RoadOptions _servers = new();

    private readonly Option<string> _profile = CommonOptions.Text(
        "--profile", "NAME", "What the couriers drive, such as car, truck, bike or foot. [default: car]");

    private readonly Option<string> _hours = CommonOptions.Text(
        "--hours", "TIMES", "Asks Valhalla for the traffic at each of these times, as in \"7:00, 9:30, 16:00\".");

    private readonly Option<DateOnly?> _day = CommonOptions.Parsed<DateOnly>(
        "--day",
        "DATE",
        "The day of those hours. [default: today]",
        "write it as 2030-05-06",
        text => DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null);

    private readonly Option<string> _cache = CommonOptions.Text(
        "--cache", "DIR", "Where to keep travel times and addresses. [default: your cache and data folders]");

    private readonly Option<bool> _fresh = new("--fresh") { Description = "Fetch all travel times again." };

    public Symbol[] Symbols => [.. _servers.All, _profile, _hours, _day, _cache, _fresh];

    /// <summary>Null if neither a router nor a geocoder is named.</summary>
    public RoadServices? Open(ParseResult invocation) =>
        _servers.Open(invocation, invocation.GetValue(_cache), invocation.GetValue(_fresh));

    public ImportSettings AddTo(ImportSettings settings, ParseResult invocation) => settings with
    {
        Profile = invocation.GetValue(_profile),
        Hours = invocation.GetValue(_hours),
        Day = invocation.GetValue(_day),
    };
}
