using System.Text;
using System.Text.RegularExpressions;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>Reads a workbook's texts, which may come in runs of different fonts.</summary>
internal static partial class StoredText
{
    /// <summary>The text in the current element, without its phonetic guides.</summary>
    public static string Read(PartReader xml)
    {
        var text = new StringBuilder();
        foreach (var child in xml.Children())
        {
            if (child == "t")
            {
                text.Append(xml.Text());
            }
            else if (child == "r")
            {
                foreach (var _ in xml.Children("t"))
                {
                    text.Append(xml.Text());
                }
            }
        }

        return Unescape(text.ToString());
    }

    /// <summary>A character that XML cannot hold is stored by its code, as in _x000D_.</summary>
    public static string Unescape(string text) =>
        Escape().Replace(text, escape => $"{(char)Convert.ToInt32(escape.Groups[1].Value, 16)}");

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
