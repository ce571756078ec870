using Solver.TestKit;
using YamlDotNet.RepresentationModel;

namespace Solver.Deployment.Tests.Manifests;

internal static class Yaml
{
    /// <summary>The documents of a file in the repository.</summary>
    public static List<YamlNode> Read(string path) => Parse(File.ReadAllText(Repository.PathOf(path)));

    public static List<YamlNode> Parse(string text)
    {
        YamlStream stream = [];
        stream.Load(new StringReader(text));
        return [.. stream.Select(document => document.RootNode)];
    }

    /// <summary>Every value under the given key, at any depth.</summary>
    public static IEnumerable<YamlNode> ValuesOf(this YamlNode root, string key) =>
        root.AllNodes.OfType<YamlMappingNode>().Where(map => map.Children.ContainsKey(key)).Select(map => map[key]);

    /// <summary>Every scalar under the given key, at any depth.</summary>
    public static List<string> TextsOf(this YamlNode root, string key) =>
        [.. root.ValuesOf(key).SelectMany(node => node.AllNodes).OfType<YamlScalarNode>().Select(text => $"{text}")];
}
