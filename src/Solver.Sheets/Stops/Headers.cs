using System.Text.RegularExpressions;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Knows the English and Chinese headers of a list of stops.</summary>
internal static partial class Headers
{
    private static readonly Dictionary<string, Field> ByKey = new Dictionary<Field, string>
    {
        [Field.Name] = "name stop stopname customer customername client clientname recipient recipientname "
            + "company site 名称 姓名 客户 客户名称 客户姓名 站点 站点名称 收货人 收件人 门店 门店名称 "
            + "配送点",
        [Field.Address] = "address addr deliveryaddress address1 address2 addressline1 addressline2 street "
            + "streetaddress city town postcode postalcode zip zipcode 地址 详细地址 收货地址 收件地址 "
            + "配送地址",
        [Field.Latitude] = "latitude lat gpslat gpslatitude 纬度",
        [Field.Longitude] = "longitude lon lng long gpslon gpslng gpslongitude 经度",
        [Field.Service] = "service servicetime serviceduration duration stoptime stopduration dwell dwelltime 服务 "
            + "服务时间 服务时长 停留 停留时间 停留时长 卸货时间",
        [Field.From] = "from timefrom fromtime open opens opening earliest earliesttime start starttime "
            + "windowstart windowfrom timewindowstart twstart notbefore 最早 最早时间 最早送达 "
            + "最早送达时间 最早到达 开始 开始时间 起始时间 时间窗开始",
        [Field.Until] = "until to till timeto totime close closes closing latest latesttime end endtime windowend "
            + "windowto timewindowend twend deadline due notafter 最晚 最晚时间 最晚送达 最晚送达时间 "
            + "最晚到达 结束 结束时间 截止 截止时间 时间窗结束",
        [Field.Window] = "window windows timewindow timewindows deliverywindow timeslot slot openinghours 时间窗 "
            + "时间窗口 时间段 配送时段 送达时段",
        [Field.Phone] = "phone phonenumber phoneno tel telephone mobile cell contactnumber 电话 电话号码 联系电话 "
            + "手机 手机号 手机号码 联系方式",
        [Field.Note] = "note notes comment comments remark remarks instructions 备注 说明 留言",
        [Field.Courier] = "courier couriername driver drivername rider vehicle van route 配送员 快递员 司机 骑手 "
            + "车辆 线路",
        [Field.Type] = "type kind 类型",
    }.SelectMany(field => field.Value.Split(' ').Select(key => (key, field.Key))).ToDictionary();

    /// <summary>The field of a header, whatever its case, its spaces and the unit after it.</summary>
    public static Field FieldOf(string header)
    {
        var plain = Spelling.Plain(header);
        return ByKey.TryGetValue(Spelling.Key(plain), out var field)
            ? field
            : ByKey.GetValueOrDefault(Unit().Replace(Spelling.Key(Bracketed().Replace(plain, "")), ""));
    }

    [GeneratedRegex(@"[(\[].*[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex("(in)?(minutes?|mins?|seconds?|secs?|hours?|degrees|deg|分钟|秒|小时)$")]
    private static partial Regex Unit();
}
