using System.Text.Json.Nodes;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Dashboards;

/// <summary>Reads the provisioned dashboards.</summary>
internal static class Dashboard
{
    public static IReadOnlyList<JsonNode> All { get; } =
    [
        .. Directory.GetFiles(Repository.PathOf("deploy/grafana/dashboards"))
            .Select(file => JsonNode.Parse(File.ReadAllText(file))!),
    ];

    public static IEnumerable<JsonNode> Variables =>
        All.SelectMany(dashboard => dashboard["templating"]!["list"]!.AsArray().OfType<JsonNode>());

    /// <summary>Every query of a panel.</summary>
    public static IEnumerable<PanelQuery> Queries =>
        from dashboard in All
        from panel in dashboard["panels"]!.AsArray()
        from target in panel["targets"]!.AsArray()
        select new PanelQuery(
            (string)panel["title"]!,
            (string)panel["type"]!,
            (string)panel["datasource"]!["uid"]!,
            (string)(target["rawSql"] ?? target["expr"])!,
            (string?)panel["repeat"],
            DurationOf(((string)dashboard["time"]!["from"]!)["now-".Length..]));

    public static TimeSpan DurationOf(string text) =>
        Core.Formats.Duration.TryParse(text, out var time) ? time : throw new FormatException(text);
}

/// <summary>
/// One query of a panel, with its data source's uid, the variable that repeats it, and the time that it shows.
/// </summary>
public sealed record PanelQuery(string Title, string Type, string Source, string Text, string? Repeat, TimeSpan Range);
