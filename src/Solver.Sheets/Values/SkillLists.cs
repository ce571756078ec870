using Solver.Days.Model;

namespace Solver.Sheets.Values;

/// <summary>Reads skills, such as "chilled, tail lift".</summary>
internal static class SkillLists
{
    public static List<string> Parse(IEnumerable<string> cells) =>
    [
        .. cells.SelectMany(
            cell => cell.Split([',', ';', '|', '+', '\n', '，', '；', '、'], StringSplitOptions.TrimEntries))
            .Where(skill => !Spelling.IsBlank(skill))
            .Distinct(Names.Comparer),
    ];
}
