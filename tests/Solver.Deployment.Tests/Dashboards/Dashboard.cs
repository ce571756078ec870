using System.Text.Json.Nodes;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Dashboards;

/// <summary>Reads the queries out of the provisioned dashboards.</summary>
internal static class Dashboard
{
    /// <summary>Every query of a panel or a variable, with the uid of its data source.</summary>
    public static IEnumerable<(string Source, string Text)> Queries() =>
        from file in Directory.GetFiles(Repository.PathOf("deploy/grafana/dashboards"))
        let dashboard = JsonNode.Parse(File.ReadAllText(file))!
        from owner in dashboard["panels"]!.AsArray().Concat(dashboard["templating"]!["list"]!.AsArray())
        from query in owner["targets"]?.AsArray().Select(target => target!["rawSql"] ?? target["expr"])
            ?? [owner["query"]]
        select ((string)owner["datasource"]!["uid"]!, (string)query!);

    public static TheoryData<string> QueriesOf(string source) =>
        [.. Queries().Where(query => query.Source == source).Select(query => query.Text)];
}
