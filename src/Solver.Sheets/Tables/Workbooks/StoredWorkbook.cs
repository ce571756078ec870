using System.IO.Packaging;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>An open .xlsx file: its worksheets, and the texts and formats that their cells refer to.</summary>
internal sealed class StoredWorkbook
{
    /// <summary>Excel allows 65,490 styles of cell, and far fewer formats and worksheets.</summary>
    private const int LongestList = 100_000;

    private readonly List<StoredWorksheet> _worksheets = [];
    private readonly List<DefinedName> _names = [];
    private readonly List<string> _texts = [];
    private readonly List<CellFormat> _formats = [];

    /// <summary>Reads all but the worksheets' cells. The package must stay open for those.</summary>
    public StoredWorkbook(Package package)
    {
        var main = package.GetRelationships().First(link => Leads(link, "officeDocument"));
        var workbook = TargetOf(main);
        ReadContents(workbook);
        foreach (var part in PartsOf(workbook, "sharedStrings").Take(1))
        {
            using var xml = new PartReader(part);
            _texts.AddRange(xml.Children("si").Select(_ => StoredText.Read(xml)));
        }

        foreach (var part in PartsOf(workbook, "styles").Take(1))
        {
            ReadFormats(part);
        }
    }

    public IReadOnlyList<StoredWorksheet> Worksheets => _worksheets;

    public IReadOnlyList<DefinedName> Names => _names;

    /// <summary>The texts that cells give by their number.</summary>
    public IReadOnlyList<string> SharedTexts => _texts;

    public bool CountsFrom1904 { get; private set; }

    /// <summary>The parts of some type that a part leads to.</summary>
    public static IEnumerable<PackagePart> PartsOf(PackagePart source, string type) =>
        source.GetRelationships().Where(link => Leads(link, type)).Select(TargetOf).Distinct();

    public CellFormat FormatOf(int style) => style < _formats.Count ? _formats[style] : CellFormat.General;

    private static bool Leads(PackageRelationship link, string type) =>
        link.RelationshipType.EndsWith($"/{type}", StringComparison.Ordinal);

    private static PackagePart TargetOf(PackageRelationship link) =>
        link.Package.GetPart(PackUriHelper.ResolvePartUri(link.SourceUri, link.TargetUri));

    private static IEnumerable<int> ItemsOf(PartReader xml, string name) =>
        xml.Children(name).Select((_, index) => index < LongestList ? index : throw new InvalidDataException());

    private void ReadContents(PackagePart workbook)
    {
        using var xml = new PartReader(workbook);
        foreach (var section in xml.Children().Distinct())
        {
            if (section == "workbookPr")
            {
                CountsFrom1904 = xml.IsSet("date1904");
            }
            else if (section == "sheets")
            {
                ReadWorksheets(workbook, xml);
            }
            else if (section == "definedNames")
            {
                _names.AddRange(ItemsOf(xml, "definedName")
                    .Select(_ => new DefinedName(xml["name"] ?? "", xml.Number("localSheetId"), xml.Text())));
            }
        }

        // A part that stood for many worksheets would be unpacked as often.
        if (_worksheets.Count == 0 || _worksheets.DistinctBy(sheet => sheet.Part).Count() < _worksheets.Count)
        {
            throw new InvalidDataException();
        }
    }

    /// <summary>Sheets of other types, such as charts, have no cells.</summary>
    private void ReadWorksheets(PackagePart workbook, PartReader xml)
    {
        foreach (var position in ItemsOf(xml, "sheet"))
        {
            // Sheets of macros may have no part at all.
            var link = xml.RelationshipId is { Length: > 0 } id ? workbook.GetRelationship(id) : null;
            if (link is not null && Leads(link, "worksheet"))
            {
                var isVisible = xml["state"] is not ("hidden" or "veryHidden");
                _worksheets.Add(new(this, TargetOf(link), xml["name"] ?? "", position, isVisible));
            }
        }
    }

    private void ReadFormats(PackagePart styles)
    {
        var spelledOut = new Dictionary<int, CellFormat>();
        var idsByStyle = new List<int>();
        using var xml = new PartReader(styles);
        foreach (var section in xml.Children().Distinct())
        {
            if (section == "numFmts")
            {
                foreach (var _ in ItemsOf(xml, "numFmt"))
                {
                    spelledOut.TryAdd(xml.Number("numFmtId") ?? -1, CellFormat.Of(xml["formatCode"] ?? ""));
                }
            }
            else if (section == "cellXfs")
            {
                idsByStyle.AddRange(ItemsOf(xml, "xf").Select(_ => xml.Number("numFmtId") ?? 0));
            }
        }

        _formats.AddRange(idsByStyle.Select(id => spelledOut.GetValueOrDefault(id, CellFormat.BuiltIn(id))));
    }
}

/// <summary>A name that formulas can use.</summary>
/// <param name="Name">The name.</param>
/// <param name="Scope">The position of the only worksheet that knows it; null if all do.</param>
/// <param name="Formula">What it stands for.</param>
internal sealed record DefinedName(string Name, int? Scope, string Formula);
