using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>A VRPLIB file taken apart: lines of <c>KEY : value</c>, and sections of rows.</summary>
internal sealed class VrplibFile
{
    private const string SectionEnding = "_SECTION";

    private readonly WholeFile _file;
    private readonly Dictionary<string, TextLine> _values = [];
    private readonly Dictionary<string, (TextLine Heading, List<TextLine> Rows)> _sections = [];

    /// <param name="file">The text.</param>
    /// <param name="keys">Those that may have a value. Any other could change the problem, and is refused.</param>
    /// <param name="sections">Likewise, without their common ending.</param>
    public VrplibFile(WholeFile file, string[] keys, string[] sections)
    {
        _file = file;
        List<TextLine>? rows = null;
        foreach (var line in TextLine.AllOf(file))
        {
            if (!line.BeginsWithLetter && rows is not null)
            {
                rows.Add(line);
                continue;
            }

            var (key, value) = line.SplitAtColon();
            if (key == "EOF")
            {
                break;
            }

            var isSection = key.EndsWith(SectionEnding, StringComparison.Ordinal) && value.Words() is [];
            var name = isSection ? key[..^SectionEnding.Length] : key;
            if (!(isSection ? sections : keys).Contains(name))
            {
                throw line.Error(new Message("vrplib.unknownKey", $"'{line.Show()}' is not a key that Solver honours"));
            }

            if (Has(name) && name != "COMMENT")
            {
                throw line.Error(new Message("json.keyTwice", "is given twice").At(name));
            }

            rows = isSection ? [] : null;
            if (rows is null)
            {
                _values[name] = value;
            }
            else
            {
                _sections[name] = (line, rows);
            }
        }
    }

    public bool Has(string name) => _values.ContainsKey(name) || _sections.ContainsKey(name);

    public TextLine? Value(string key) => _values.TryGetValue(key, out var value) ? value : null;

    /// <summary>A value that must be one of some words; null if it is not given.</summary>
    public string? Choice(string key, params string[] words) => Value(key) is not { } value
        ? null
        : Array.Find(words, word => word.Equals(value.Text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw value.Error(
                new Message(
                    "vrplib.badChoice", $"{key} is '{value.Show()}', but must be one of {string.Join(", ", words)}"));

    /// <summary>A value that is a whole number from 1; null if it is not given.</summary>
    public int? Count(string key, int most) =>
        Value(key) is { } value ? (int)value.Whole(value.Numbers(1)[0], 1, most) : null;

    /// <summary>The rows of a section that must be there.</summary>
    public List<TextLine> Rows(string section) =>
        _sections.TryGetValue(section, out var found) ? found.Rows : throw Missing(section + SectionEnding);

    /// <summary>
    /// What each of some nodes or vehicles has: its row of a section without the leading number, or else one value for
    /// all. Null if the file has neither.
    /// </summary>
    /// <param name="name">That of the section or the value.</param>
    /// <param name="count">The nodes or vehicles.</param>
    /// <param name="width">How many numbers each has; null for any number.</param>
    public (TextLine Line, double[] Numbers)[]? Table(string name, int count, int? width)
    {
        if (Value(name) is { } value)
        {
            return [.. Enumerable.Repeat((value, width is null ? value.Numbers() : value.Numbers(width.Value)), count)];
        }

        if (!_sections.TryGetValue(name, out var section))
        {
            return null;
        }

        if (section.Rows.Count != count)
        {
            throw Error(name, new Message("vrplib.wrongRowCount", $"has {section.Rows.Count} rows, but needs {count}"));
        }

        return [.. section.Rows.Select((row, index) => (row, WithoutNumber(row, index, width)))];
    }

    /// <summary>An error on the line of a key or a section.</summary>
    public BadFileException Error(string name, Message cause) =>
        Value(name)?.Error(cause.At(name)) ?? _sections[name].Heading.Error(cause.At(name + SectionEnding));

    public BadFileException Missing(string key) => _file.Error(0, new Message("json.missing", $"'{key}' is missing"));

    /// <summary>Rows are numbered from 1. Converted files may still call their depot 0.</summary>
    private static double[] WithoutNumber(TextLine row, int index, int? width)
    {
        var numbers = width is null ? row.Numbers() : row.Numbers(width.Value + 1);
        return numbers is [var number, .. var rest] && (number == index + 1 || (number, index) == (0, 0))
            ? rest
            : throw row.Error(new Message("vrplib.wrongRowNumber", $"this row must have the number {index + 1}"));
    }
}
