using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Solver.TestKit;

/// <summary>The web app's translations of the server's messages.</summary>
public static class ChineseCatalogs
{
    /// <summary>Each translation, by its code.</summary>
    public static IReadOnlyDictionary<string, string> All { get; } = Directory
        .GetFiles(Repository.PathOf("src/Solver.Web/src/text/messages"), "*.zh.json")
        .SelectMany(file => JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(file))!)
        .ToDictionary();

    /// <summary>A message from the API, or one of its arguments, as a page shows it in Chinese.</summary>
    public static string Render(JsonElement message)
    {
        if (message.ValueKind != JsonValueKind.Object)
        {
            return message.ToString();
        }

        var translation = All[message.GetProperty("code").GetString()!];
        var arguments = message.GetProperty("arguments");
        return Regex.Replace(
            translation,
            @"\{([0-9]+)\}",
            placeholder => Render(arguments[int.Parse(placeholder.Groups[1].Value, CultureInfo.InvariantCulture)]));
    }
}
