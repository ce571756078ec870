using System.Text;

namespace Solver.Cli.Tests.Mutated;

/// <summary>Small legal sheets and matrices in many forms, for mutating and fuzzing.</summary>
internal static class SheetSeeds
{
    private const string English = """"
        Name,Address,Latitude,Longitude,Service minutes,From,Until,Phone,Note,Courier,Type
        Depot,1 Quay,50,10,,7:30,17:00,,,,depot
        Café,"2 Mill Lane, rear",50.01,10.025,2.5,9 AM,1:30pm,="0171","Ring ""twice""",Ann,
        Clinic,3 Elm Road,49.995° N,10.04,0:10:00,-,n/a,,,Bo,
        """";

    private const string Semicolons = """
        sep=;
        Monday
        Customer;Lat;Lon;Service (s);Window
        Depot;50;10;;
        Bakery;50,01;10,025;150;9:00-12:00, 14:00-17:00
        Clinic;50,02;10,04;1 min 30 s;before 12:00
        """;

    private const string Dated = "Name\tLat\tLon\tFrom\tUntil\nDepot\t50\t10\t\t\n"
        + "Bakery\t50.1\t10\t2030-05-06 09:00\t2030-05-06 13:30:00";

    private const string Chinese = """
        经度,纬度,客户名称,时间窗,停留时间（分钟）
        116.40,39.90,仓库,,
        116.42,39.91,王记面馆,上午9点～11：30、下午2点半-4pm,5分钟
        """;

    private const string Typed = """
        <row r='3'><c r='A3' t='s'><v>0</v></c><c><v>50.01</v></c><c><v>1E1</v></c><c s='1'><v>0.375</v></c>
        <c s='2'><v>171</v></c><c t='str'><f>"Ann"</f><v>Ann</v></c></row>
        <row hidden='1'><c t='s'><v>1</v></c><c><v>50.02</v></c><c><v>10</v></c><c t='d'><v>09:30:00</v></c></row>~
        <mergeCells><mergeCell ref='F3:F4'/></mergeCells>~
        <si><t>Caf_x00E9_</t></si><si><r><t>Cli</t></r><r><t>nic</t></r></si>~
        <numFmts><numFmt numFmtId='164' formatCode='[$-409]h:mm'/><numFmt numFmtId='165' formatCode='0000'/></numFmts>
        <cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>~<workbookPr date1904='1'/>
        """;

    private const string Calculated = """
        <row><c><f>"No. "&amp;1</f></c><c><f t='shared' si='0'>B2+Step</f></c><c><f t='shared' si='0'/></c></row>
        <row><c><f>IF(B3>1,"Far","Near")</f><v/></c><c><f t='array' ref='B4:C4'>{50.1,10.1}</f></c></row>~~~~~
        <definedName name='Step'>0.01</definedName>
        """;

    private static readonly string Head = RawWorkbook.Row("Name", "Lat", "Lon", "From", "Phone", "Courier")
        + RawWorkbook.Row("Depot", 50, 10);

    public static IReadOnlyList<byte[]> Sheets { get; } =
    [
        .. new[] { English, Semicolons, Dated, Chinese }.Select(Encoding.UTF8.GetBytes),
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Dated)],
        CodePagesEncodingProvider.Instance.GetEncoding("GBK")!.GetBytes(Chinese),
        new RawWorkbook(Head + RawWorkbook.Row("Bakery", 50.01, 10)).ToBytes(),
    ];

    /// <summary>In the pieces that <see cref="SheetOracle.CheckWorkbook"/> takes.</summary>
    public static IReadOnlyList<byte[]> Workbooks { get; } =
        [Encoding.UTF8.GetBytes(Head + Typed), Encoding.UTF8.GetBytes(Head + Calculated)];

    /// <summary>For the stops of <see cref="SheetOracle.CheckMatrix"/>.</summary>
    public static IReadOnlyList<byte[]> Matrices { get; } =
    [
        "0,300,400\n300,0,\n400,350.5,0"u8.ToArray(),
        "minutes;Clinic;Depot;Bakery\nClinic;0;6;5,5\nDepot;6;0;0:05:00\nBakery;5 min;5;-"u8.ToArray(),
        "Seconds at noon\n\t1\t2\t3\n1\t0\t300\t400\n2\t300\t0\t350\n3\t400\t350\t0"u8.ToArray(),
        """
        {"code": "Ok", "durations": [[0, 300.5, 400], [300, 0, null], [400, 350, 0]],
         "sources": [{"location": [10, 50]}, {"location": [10.02, 50.01]}], "destinations": [{"location": [10, 50]}]}
        """u8.ToArray(),
        """
        {"sources": [[{"lon": 10, "lat": 50}]], "targets": [{"lon": 10, "lat": 50}], "sources_to_targets":
         [[{"time": 0}, {"time": 300}, {"time": 400}], [{"time": 300}, {"time": 0}, {"time": null}], [400, 350, 0]]}
        """u8.ToArray(),
        """
        {"sources_to_targets": {"durations": [[0, 300, 400], [300, 0, 350], [400, 350, 0]]}, "error": {"message": 1}}
        """u8.ToArray(),
    ];
}
