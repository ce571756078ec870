using System.CommandLine;
using System.Globalization;
using Solver.Cli.Shell;
using Solver.Jobs;

namespace Solver.Cli.Client;

/// <summary>The options that narrow the list of jobs.</summary>
internal sealed class JobFilterOptions
{
    private readonly Option<string> _name =
        CommonOptions.Text("--name", "TEXT", "Only jobs with this in their name, or in the name of an input.");

    private readonly Option<string[]> _labels = new("--label")
    {
        Description = "Only jobs with this label. Repeat it for jobs that have several.",
        HelpName = "WORD",
    };

    private readonly Option<string[]> _states = new Option<string[]>("--state")
    {
        Description = "Only jobs that are queued, running, finished or cancelled. Repeat it to allow several.",
        HelpName = "STATE",
    }.AcceptOnlyFromAmong([.. Enum.GetNames<JobState>().Select(state => state.ToLowerInvariant())]);

    private readonly Option<DateTimeOffset?> _since = Moment("--since", "Only jobs submitted then or later");
    private readonly Option<DateTimeOffset?> _before = Moment("--before", "Only jobs submitted earlier");

    private readonly Option<int?> _page =
        CommonOptions.Number("--page", "Which 20 jobs to list, newest first. [default: 1]", 1, 1_000_000);

    public Option[] All => [_name, _labels, _states, _since, _before, _page];

    /// <summary>The query for the API, from its question mark on; empty if no option is given.</summary>
    public string ToQuery(ParseResult invocation)
    {
        (string Name, string? Value)[] parameters =
        [
            ("name", invocation.GetValue(_name)),
            .. (invocation.GetValue(_labels) ?? []).Select(label => ("label", label)),
            .. (invocation.GetValue(_states) ?? []).Select(state => ("state", state)),
            ("since", invocation.GetValue(_since)?.ToString("O", CultureInfo.InvariantCulture)),
            ("before", invocation.GetValue(_before)?.ToString("O", CultureInfo.InvariantCulture)),
            ("page", invocation.GetValue(_page)?.ToString(CultureInfo.InvariantCulture)),
        ];
        var pairs = parameters.Where(parameter => parameter.Value is not null)
            .Select(parameter => $"{parameter.Name}={Uri.EscapeDataString(parameter.Value!)}")
            .ToList();
        return pairs is [] ? "" : $"?{string.Join('&', pairs)}";
    }

    /// <summary>The list shows local times, so that is what a time without an offset means here.</summary>
    private static Option<DateTimeOffset?> Moment(string name, string description) =>
        CommonOptions.Parsed<DateTimeOffset>(
            name,
            "DATE",
            $"{description}, in local time: 2027-01-31 or 2027-01-31T09:00.",
            "write it as 2027-01-31 or 2027-01-31T09:00",
            text => DateTimeOffset.TryParseExact(
                text,
                ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK"],
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeLocal,
                out var moment)
                ? moment
                : null);
}
