using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Solver.Api.Common;
using Solver.Core.Messages;

namespace Solver.Api.Days;

/// <summary>The languages of the export, the templates and the example.</summary>
internal enum Language
{
    En,
    Zh,
}

/// <summary>Translates what the server itself writes into files, with the web app's catalogs.</summary>
internal static partial class Languages
{
    private static readonly Lazy<Dictionary<string, string>> Chinese = new(ReadCatalogs);

    public static Language Parse(string? text) => text switch
    {
        null or "en" => Language.En,
        "zh" or "zh-CN" => Language.Zh,
        _ => throw Refusals.BadRequest(
            new Message("request.badLanguage", $"The language '{text}' is neither en nor zh.")),
    };

    /// <summary>A message that a catalog lacks, as one of a later release may, stays English.</summary>
    public static string Say(this Language language, Message message)
    {
        if (language == Language.En || !Chinese.Value.TryGetValue(message.Code, out var translation))
        {
            return message.Text;
        }

        int NumberOf(Match hole) => int.Parse(hole.Groups[1].Value, CultureInfo.InvariantCulture);
        string Fill(Match hole) => message.Arguments[NumberOf(hole)] switch
        {
            Message inner => language.Say(inner),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
        return Hole().Replace(translation, Fill);
    }

    private static Dictionary<string, string> ReadCatalogs()
    {
        var assembly = typeof(Languages).Assembly;
        Dictionary<string, string> Read(string name)
        {
            using var json = assembly.GetManifestResourceStream(name)!;
            return JsonSerializer.Deserialize<Dictionary<string, string>>(json)!;
        }

        return assembly.GetManifestResourceNames().Where(name => name.StartsWith("messages/", StringComparison.Ordinal))
            .SelectMany(Read)
            .ToDictionary();
    }

    [GeneratedRegex(@"\{([0-9]+)\}")]
    private static partial Regex Hole();
}
