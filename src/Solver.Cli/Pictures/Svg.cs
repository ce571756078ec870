using System.Xml;
using System.Xml.Linq;
using Solver.Core.Formats;

namespace Solver.Cli.Pictures;

/// <summary>What all pictures share, in the colours of the web app's dark theme. Lengths are pixels.</summary>
internal static class Svg
{
    public const double Width = 1200;
    public const double Margin = 48;

    /// <summary>The height that a <see cref="Heading"/> takes.</summary>
    public const double Header = 108;

    public const string Ground = "#080c1a";
    public const string Ink = "#edf1ff";
    public const string FaintInk = "#939dc2";

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string tag, (string Name, object Value)[] attributes, params object[] content) =>
        new(Namespace + tag, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);

    /// <summary>A whole picture.</summary>
    public static XElement Page(string title, double height, params object[] content) => Element(
        "svg",
        [("viewBox", $"0 0 {Width} {height}"), ("role", "img"), ("font-family", "system-ui, sans-serif")],
        Title(title),
        Element("rect", [("width", "100%"), ("height", "100%"), ("fill", Ground)]),
        content);

    public static XElement[] Heading(string headline, string details) =>
    [
        Element(
            "text", [("x", Margin), ("y", 52), ("font-size", 28), ("font-weight", 700), ("fill", Ink)], Safe(headline)),
        Label(Margin, 80, details, size: 16),
    ];

    public static XElement Label(double left, double baseline, string text, int size = 13) =>
        Element("text", [("x", left), ("y", baseline), ("font-size", size), ("fill", FaintInk)], Safe(text));

    /// <summary>The name of the element that holds it, which a browser shows under the pointer.</summary>
    public static XElement Title(string text) => Element("title", [], Safe(text));

    /// <summary>Users' text, without the characters that XML cannot hold.</summary>
    private static string Safe(string text) => string.Concat(
        PlainText.Of(text).EnumerateRunes().Where(letter => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value)));
}
