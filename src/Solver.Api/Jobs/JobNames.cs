using Solver.Api.Common;
using Solver.Core.Messages;

namespace Solver.Api.Jobs;

/// <summary>What a job's name and labels may be. Spaces around them are dropped.</summary>
internal static class JobNames
{
    private const int LongestName = 200;
    private const int LongestLabel = 60;
    private const int MostLabels = 20;

    /// <summary>Null for a name that is empty.</summary>
    public static string? ParseName(string? text)
    {
        var name = text?.Trim() ?? "";
        if (name.Length > LongestName || name.Any(char.IsControl))
        {
            throw Refusals.BadRequest(
                new Message("job.badName", $"A job's name is one line of up to {LongestName} characters."));
        }

        return name == "" ? null : name;
    }

    /// <summary>The values of a query parameter that may be repeated, and may hold several between commas.</summary>
    public static IEnumerable<string> Split(string[]? texts) => (texts ?? []).SelectMany(
        text => text.Split([',', '，'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    public static string[] ParseLabels(string[]? texts)
    {
        string[] labels = [.. Split(texts).Distinct()];
        if (labels.Length > MostLabels || labels.Any(label => label.Length > LongestLabel || label.Any(char.IsControl)))
        {
            throw Refusals.BadRequest(
                new Message(
                    "job.badLabels",
                    $"A job has up to {MostLabels} labels, each one line of up to {LongestLabel} characters."));
        }

        return labels;
    }
}
