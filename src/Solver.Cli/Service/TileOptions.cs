using System.CommandLine;
using System.Text.RegularExpressions;
using Solver.Cli.Shell;
using Solver.Jobs;

namespace Solver.Cli.Service;

/// <summary>The options that name the street map under rounds.</summary>
internal sealed partial class TileOptions
{
    private const string KeyPlaceholder = "{apikey}";

    /// <summary>What the map fills in. <c>{-y}</c> counts from the south; <c>{r}</c> is for sharp screens.</summary>
    private static readonly string[] Placeholders = ["{z}", "{x}", "{y}", "{-y}", "{r}", KeyPlaceholder];

    private readonly Option<string> _url = CommonOptions.Text(
        "--tiles", "URL", "A street map for rounds, such as https://tiles.example.com/{z}/{x}/{y}.png.");

    private readonly Option<string> _key = CommonOptions.Text(
        "--tiles-key", "KEY", $"Takes the place of {KeyPlaceholder} in that URL. Every browser can see it.");

    private readonly Option<string> _attribution =
        CommonOptions.Text("--tiles-attribution", "TEXT", "The credit that the street map's licence demands.");

    public Symbol[] Symbols => [_url, _key, _attribution];

    /// <exception cref="UsageException">A value is wrong or missing.</exception>
    public StreetTiles? Read(ParseResult parsed)
    {
        if (parsed.ValueOrVariable(_url) is not { } url)
        {
            return null;
        }

        var key = parsed.ValueOrVariable(_key);
        var attribution = parsed.ValueOrVariable(_attribution);
        return FindFault(url, key, attribution) is { } fault
            ? throw new UsageException($"--tiles {fault}")
            : new(url.Replace(KeyPlaceholder, Uri.EscapeDataString(key ?? ""), StringComparison.Ordinal), attribution!);
    }

    private static string? FindFault(string url, string? key, string? attribution)
    {
        var held = Placeholder().Matches(url).Select(placeholder => placeholder.Value).ToHashSet();
        var address = Uri.TryCreate(url, UriKind.Absolute, out var parsed) ? parsed : null;
        if (address is not { Scheme: "http" or "https", Host: not "" })
        {
            return "must be a URL that starts with http:// or https://, and names one server";
        }

        if (held.Except(Placeholders).FirstOrDefault() is { } unknown)
        {
            return $"holds {unknown}, which the map cannot fill in; write its value there";
        }

        if (!held.IsSupersetOf(["{z}", "{x}"]) || !held.Overlaps(["{y}", "{-y}"]))
        {
            return "must hold {z}, {x} and {y} or {-y}";
        }

        if (held.Contains(KeyPlaceholder) && string.IsNullOrEmpty(key))
        {
            return $"holds {KeyPlaceholder}, so it needs --tiles-key";
        }

        return string.IsNullOrWhiteSpace(attribution) ? "needs --tiles-attribution, the map's credit" : null;
    }

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Placeholder();
}
