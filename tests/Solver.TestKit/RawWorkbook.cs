using System.IO.Compression;
using System.Text;

namespace Solver.TestKit;

/// <summary>An .xlsx file of one worksheet, from the XML in its parts. It can hold what no library writes.</summary>
/// <param name="Rows">The content of <c>sheetData</c>.</param>
public sealed record RawWorkbook(string Rows)
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
    private const string Links = $"{Schemas}/officeDocument/2006/relationships";

    /// <summary>What follows <c>sheetData</c>, such as <c>mergeCells</c>.</summary>
    public string AfterRows { get; init; } = "";

    /// <summary>The shared texts, as <c>si</c> elements.</summary>
    public string Texts { get; init; } = "";

    /// <summary>The content of <c>styleSheet</c>.</summary>
    public string Styles { get; init; } = "";

    /// <summary>What comes before the list of worksheets, such as <c>workbookPr</c>.</summary>
    public string Settings { get; init; } = "";

    /// <summary>The <c>definedName</c> elements.</summary>
    public string Names { get; init; } = "";

    /// <summary>A row of texts and numbers.</summary>
    public static string Row(params IEnumerable<object> cells) => $"<row>{string.Concat(cells.Select(Cell))}</row>";

    /// <summary>The file.</summary>
    public byte[] ToBytes()
    {
        const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(Encoding.UTF8.GetBytes(xml));
            }

            string[] parts = ["worksheet", "sharedStrings", "styles"];
            var types = parts.Select(part => $"<Override PartName='/xl/{part}.xml' ContentType='{Type}.{part}+xml'/>");
            Add("[Content_Types].xml", $"""
                <Types xmlns='{Schemas}/package/2006/content-types'>
                <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
                <Override PartName='/xl/workbook.xml' ContentType='{Type}.sheet.main+xml'/>{string.Concat(types)}
                </Types>
                """);
            Add("_rels/.rels", Relationships([("officeDocument", "xl/workbook.xml")]));
            Add("xl/_rels/workbook.xml.rels", Relationships(parts.Select(part => (part, $"{part}.xml"))));
            Add("xl/workbook.xml", $"""
                <workbook {Main} xmlns:r='{Links}'>{Settings}
                <sheets><sheet name='Stops' sheetId='1' r:id='worksheet'/></sheets><definedNames>{Names}</definedNames>
                </workbook>
                """);
            Add("xl/worksheet.xml", $"<worksheet {Main}><sheetData>{Rows}</sheetData>{AfterRows}</worksheet>");
            Add("xl/sharedStrings.xml", $"<sst {Main}>{Texts}</sst>");
            Add("xl/styles.xml", $"<styleSheet {Main}>{Styles}</styleSheet>");
        }

        return file.ToArray();
    }

    private static string Cell(object value) => value is string
        ? $"<c t='inlineStr'><is><t>{value}</t></is></c>"
        : FormattableString.Invariant($"<c><v>{value}</v></c>");

    private static string Relationships(IEnumerable<(string Type, string Target)> links)
    {
        var all = links.Select(
            link => $"<Relationship Id='{link.Type}' Type='{Links}/{link.Type}' Target='{link.Target}'/>");
        return $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{string.Concat(all)}</Relationships>";
    }
}
