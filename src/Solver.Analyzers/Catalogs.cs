using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Solver.Analyzers;

/// <summary>The translations among a project's additional files. Each file is a JSON object of texts by code.</summary>
internal sealed partial class Catalogs
{
    private readonly Dictionary<string, string> _translations = [];
    private readonly List<Diagnostic> _faults = [];

    public Catalogs(IEnumerable<AdditionalText> files, CancellationToken cancellation)
    {
        foreach (var file in files.Where(file => file.Path.EndsWith(".zh.json", StringComparison.Ordinal)))
        {
            try
            {
                Add(file.Path, file.GetText(cancellation)?.ToString() ?? "");
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                AddFault(file.Path, $"this is no JSON object of texts: {error.Message}");
            }
        }
    }

    /// <summary>What is wrong with the files themselves.</summary>
    public IReadOnlyList<Diagnostic> Faults => _faults;

    /// <summary>The placeholders of a code's translation, each once; null if it has no translation.</summary>
    public HashSet<string>? PlaceholdersOf(string code) => _translations.TryGetValue(code, out var translation)
        ? [.. Placeholder().Matches(translation).Select(match => match.Value)]
        : null;

    [GeneratedRegex(@"\{[0-9]*\}")]
    private static partial Regex Placeholder();

    private void Add(string path, string json)
    {
        using var document = JsonDocument.Parse(json);
        foreach (var entry in document.RootElement.EnumerateObject())
        {
            var translation = entry.Value.GetString();
            if (!string.IsNullOrWhiteSpace(translation) && !_translations.TryAdd(entry.Name, translation))
            {
                AddFault(path, $"'{entry.Name}' is translated twice");
            }
        }
    }

    private void AddFault(string path, string fault) =>
        _faults.Add(Diagnostic.Create(Rules.BadCatalog, Location.None, path, fault));
}
