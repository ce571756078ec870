using ClosedXML.Excel;
using Solver.Core.Formats;

namespace Solver.Cli.Tests.Workbooks;

public sealed class WorkbookReadingTests
{
    private static readonly string[] Texts =
        ["Café", "王记面馆", " padded ", "two\r\nlines", "0171 234", "'quoted", "a_x0041_b", "<&>", "=1+1", "", "😀"];

    private static readonly string[] NumberFormats =
        ["General", "0.00", "000000", "#,##0", "0%", "0.0 \"min\"", "@", "[Red]0;-0", "0.00E+00", "[$€-407] #,##0.00"];

    private static readonly string[] TimeFormats =
        ["hh:mm", "h:mm AM/PM", "[h]:mm:ss", "mm:ss", "[$-F400]h:mm:ss\\ AM/PM", "h\"时\"mm\"分\""];

    private static readonly string[] DateFormats = ["yyyy-mm-dd hh:mm", "d/m/yy", "yyyy\"年\"m\"月\"d\"日\"", "mmm d"];

    private static readonly string[] Formulas =
    [
        "1+2/3", "Rates!B2*2", "VLOOKUP(\"van\",Rates!A:B,2,FALSE)", "\"No. \"&Rate", "1/0", "Rates!B3>1", "\"\"",
        "Rate+1", "Rates!A4", "SUBTOTAL(109,Rates!B2:B4)", "LEN(Rates!A4)", "Rates!B5+1",
    ];

    [Fact]
    public void Random_workbooks_are_read_as_a_library_that_loads_them_whole_reads_them()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var bytes = RandomWorkbook(new Random(seed));

            var whole = WholeWorkbook.Read(bytes);

            Assert.NotEmpty(whole);
            Assert.Equal(whole, WholeWorkbook.Stream(bytes));
        }
    }

    [Theory]
    [InlineData("<c><v>1.5E-7</v></c><c r='D1' t='b'><v>1</v></c><c t='e'><v>#N/A</v></c>", "0.00000015|TRUE|#N/A")]
    [InlineData("<c t='e'><v>#SPILL!</v></c><c><v>12 kg</v></c>", "#SPILL!|12 kg")]
    [InlineData("<c t='d'><v>2030-05-06T09:00:00</v></c><c t='d'><v>13:30:00</v></c>", "2030-05-06 09:00:00|13:30:00")]
    [InlineData("<c t='inlineStr'><is><r><t>東</t></r><r><t>京</t></r><rPh><t>とう</t></rPh></is></c>", "東京")]
    [InlineData("<c t='inlineStr'><is><t>a<![CDATA[<b]]><!-- c -->_x000A_d</t></is></c>", "a<b\nd")]
    [InlineData("<c><f>1+1</f><v>7</v></c><c t='str'><f>\"a\"</f><v></v></c>", "7")]
    [InlineData("<c><f>1+1</f><v>7</v></c><c><f>A1*2</f><v/></c>", "7|14")]
    [InlineData("<c><v>2</v></c><c><f t='shared' si='0'>A1*2</f><v>4</v></c><c><f t='shared' si='0'/></c>", "2|4|8")]
    [InlineData("<c><v>2</v></c><c><f t='shared' si='0'>A1*2</f></c><c><f t='shared' si='0'/></c>", "2|4|8")]
    [InlineData("<c><f t='array' ref='A1:C1'>{1,2,3}*2</f></c>", "2|4|6")]
    [InlineData("<c s='1'><v>0.375</v></c><c s='2'><v>5</v></c><c s='1'><f>TIME(0,5,0)</f></c>", "9:00:00|5|0:05:00")]
    public void Each_form_of_cell_gives_what_it_shows(string cells, string expected)
    {
        var workbook = new RawWorkbook($"<row>{cells}</row>")
        {
            Styles = @"<numFmts><numFmt numFmtId='164' formatCode='\m\i\n\ 0'/></numFmts>"
                + "<cellXfs><xf/><xf numFmtId='32'/><xf numFmtId='164'/></cellXfs>",
        };

        var read = WholeWorkbook.Stream(workbook.ToBytes()).Select(line => line.Split(' ', 2)[1]);

        Assert.Equal(expected, string.Join('|', read));
    }

    [Fact]
    public void A_formula_that_the_library_would_get_wrong_is_a_fault()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Rates").Cell(1, 1).InsertTable(new[] { new { Speed = 30 } }, "Fleet");
        workbook.AddWorksheet("Monday").Cell("C1").FormulaA1 = "SUM(Fleet[Speed])";
        using var file = new MemoryStream();
        workbook.SaveAs(file);

        var error = Assert.Throws<BadFileException>(() => WholeWorkbook.Stream(file.ToArray()));

        Assert.Contains("open it in a spreadsheet program and save it", error.Message);
    }

    private static byte[] RandomWorkbook(Random random)
    {
        using var workbook = new XLWorkbook { Use1904DateSystem = random.Next(4) == 0 };
        var rates = workbook.AddWorksheet("Rates");
        rates.Cell(1, 1).InsertData(new object[][] { ["Kind", "Speed"], ["van", 30], ["bike", 15], ["''foot", 5] });
        rates.Range("A1:B4").CreateTable("Fleet").SetShowTotalsRow()
            .Field("Speed").TotalsRowFunction = XLTotalsRowFunction.Sum;
        rates.Cell("D1").FormulaA1 = "MAX(Fleet[Speed])";
        rates.Row(3).Hide();
        rates.Visibility = random.Next(2) == 0 ? XLWorksheetVisibility.Hidden : XLWorksheetVisibility.Visible;
        workbook.DefinedNames.Add("Rate", "Rates!$B$2");
        foreach (var name in new[] { "Monday", "周二" })
        {
            var sheet = workbook.AddWorksheet(name);
            sheet.Range(random.Next(1, 5), 2, random.Next(5, 15), random.Next(2, 4)).Merge();
            for (var count = 0; count < 40; count++)
            {
                Fill(sheet.Cell(random.Next(1, 20), random.Next(1, 7)), random);
            }
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file, new SaveOptions { EvaluateFormulasBeforeSaving = random.Next(2) == 0 });
        return file.ToArray();
    }

    private static void Fill(IXLCell cell, Random random)
    {
        string OneOf(string[] choices) => choices[random.Next(choices.Length)];
        cell.Clear();
        switch (random.Next(8))
        {
            case 0:
                cell.Value = OneOf(Texts);
                cell.ShareString = cell.GetText().Contains('_') || random.Next(2) == 0;
                break;
            case 1:
                cell.CreateRichText().AddText("Ring ").SetBold().AddText("twice");
                break;
            case 2:
                cell.Value = (random.NextDouble() - 0.2) * Math.Pow(10, random.Next(-4, 12));
                cell.Style.NumberFormat.Format = OneOf(NumberFormats);
                break;
            case 3:
                cell.Value = TimeSpan.FromSeconds(random.Next(100_000));
                cell.Style.NumberFormat.Format = OneOf(TimeFormats);
                break;
            case 4:
                cell.Value = new DateTime(2030, 1, 1).AddSeconds(random.Next(40_000_000));
                cell.Style.NumberFormat.Format = OneOf(DateFormats);
                break;
            case 5:
                cell.Value = random.NextDouble();
                cell.Style.NumberFormat.NumberFormatId = random.GetItems([1, 2, 9, 18, 19, 20, 21, 45, 46, 47], 1)[0];
                break;
            case 6:
                cell.Value = random.GetItems<XLCellValue>([true, false, XLError.NoValueAvailable, Blank.Value], 1)[0];
                break;
            default:
                cell.FormulaA1 = OneOf(Formulas);
                break;
        }
    }
}
