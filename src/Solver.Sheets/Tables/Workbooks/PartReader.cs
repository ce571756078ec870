using System.IO.Packaging;
using System.Text;
using System.Xml;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>
/// Walks one XML part of a workbook forwards, in little memory whatever the part holds. Elements go by their local
/// names, since the format's strict and transitional forms differ only in their namespaces.
/// </summary>
internal sealed class PartReader : IDisposable
{
    /// <summary>The parser holds each open element. Spreadsheets nest about a dozen deep.</summary>
    private const int DeepestNesting = 64;

    private readonly RationedStream _bytes;
    private readonly XmlReader _xml;

    /// <summary>Opens the part at its root element.</summary>
    public PartReader(PackagePart part)
    {
        _bytes = new RationedStream(part.GetStream(FileMode.Open, FileAccess.Read));
        _xml = XmlReader.Create(
            _bytes, new() { DtdProcessing = DtdProcessing.Prohibit, NameTable = new FewNames(), CloseInput = true });
        _xml.MoveToContent();
    }

    /// <summary>The current element's <c>r:id</c>, which leads to another part.</summary>
    public string? RelationshipId =>
        _xml.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        ?? _xml.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships");

    /// <summary>An attribute of the current element.</summary>
    public string? this[string attribute] => _xml.GetAttribute(attribute);

    public int? Number(string attribute) => this[attribute] is { } text ? XmlConvert.ToInt32(text) : null;

    public bool IsSet(string attribute) => this[attribute] is "1" or "true";

    /// <summary>Moves to each child of the current element in turn, and gives its name.</summary>
    public IEnumerable<string> Children()
    {
        var depth = _xml.Depth;
        var hasContent = !_xml.IsEmptyElement;
        while (hasContent && AdvanceWithin(depth))
        {
            if (_xml.NodeType == XmlNodeType.Element && _xml.Depth == depth + 1)
            {
                yield return _xml.LocalName;
            }
        }
    }

    /// <summary>Moves to each child of that name in turn.</summary>
    public IEnumerable<string> Children(string name) => Children().Where(child => child == name);

    /// <summary>The text inside the current element.</summary>
    public string Text()
    {
        var depth = _xml.Depth;
        var hasContent = !_xml.IsEmptyElement;
        var first = "";
        StringBuilder? joined = null;
        while (hasContent && AdvanceWithin(depth))
        {
            if (_xml.NodeType is XmlNodeType.Comment or XmlNodeType.ProcessingInstruction)
            {
                continue;
            }

            // Nearly every text comes in one piece, and needs no joining.
            if (first == "")
            {
                first = _xml.Value;
            }
            else
            {
                joined ??= new(first);
                joined.Append(_xml.Value);
            }
        }

        return joined?.ToString() ?? first;
    }

    public void Dispose()
    {
        _xml.Dispose();
        _bytes.Dispose();
    }

    private bool AdvanceWithin(int depth)
    {
        _bytes.RenewRation();
        return _xml.Read() && (_xml.Depth <= DeepestNesting ? _xml.Depth > depth : throw new XmlException());
    }

    /// <summary>The parser keeps every name that it meets. The format has a few hundred.</summary>
    private sealed class FewNames : NameTable
    {
        private const int MostLetters = 100_000;

        private int _letters;

        public override string Add(string key) => Get(key) ?? Counted(base.Add(key));

        public override string Add(char[] key, int start, int len) =>
            Get(key, start, len) ?? Counted(base.Add(key, start, len));

        private string Counted(string name)
        {
            _letters += name.Length;
            return _letters <= MostLetters ? name : throw new XmlException();
        }
    }
}
