using System.Text.RegularExpressions;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>Knows the English and Chinese words of headers, and cuts a header into them.</summary>
internal static partial class Headers
{
    /// <summary>A longer cell is a sentence, and no header.</summary>
    private const int LongestHeader = 100;

    /// <summary>Brackets explain a header, as in "Note (or phone)", so only these senses count in them.</summary>
    private const Sense InBrackets = Sense.Opens | Sense.Closes | Sense.Latitude | Sense.Longitude;

    private static readonly Dictionary<string, Sense> Vocabulary = new (Sense Sense, string Words)[]
    {
        (Sense.None, "the of at on in for per than and or is be must can full main primary special line local deg "
            + "degrees decimal wgs dd hh mm ss h s delivery deliveries deliver delivered drop dropoff off ship "
            + "shipping receiving receive goods arrival arrive requested required preferred promised desired allowed "
            + "available availability accept scheduled booked booking estimated est expected avg average dock "
            + "working work trading office am pm morning afternoon spent needed "
            + "收货 收件 配送 送货 派送 送达 到达 到店 到货 要求 期望 希望 预约 可 预计 详细 的 上午 下午 度 所在"),
        (Sense.Foreign, "email mail web url ip billing bill invoice sender origin created updated modified printed "
            + "placed ordered paid payment actual travel drive driving transit distance departure depart next "
            + "previous lunch break closed zone birth expiry lead "
            + "邮箱 发票 寄件 发件 发货 下单 创建 更新 付款 支付 实际 行驶 距离 出发 午休 休息 签收 打印"),
        (Sense.Pickup, "pickup pick collection collect 取货 取件 提货 揽收"),
        (Sense.Name, "name names 名称 姓名 名字 名"),
        (Sense.Customer, "customer cust client recipient receiver consignee company business account shop store "
            + "outlet branch patient 客户 顾客 收货人 收件人 门店 店铺 店 商户 商家 公司 收货单位"),
        (Sense.Stop, "stop site onsite visit place location destination dest point job task 站点 配送点 网点 地点 目的地"),
        (Sense.NamePart, "first last given family surname forename"),
        (Sense.Contact, "contact person label title description 联系人 联系 标签"),
        (Sense.Id, "id no nr num number ref reference code 编号 序号 编码 代码 号码 号"),
        (Sense.Order, "order shipment consignment tracking parcel pair 订单 运单 单号"),
        (Sense.Address, "address addr street house city town suburb postcode postal post zip "
            + "地址 住址 城市 街道 门牌 邮编 邮政"),
        (Sense.Latitude, "latitude lat 纬度"),
        (Sense.Longitude, "longitude lon lng long 经度"),
        (Sense.X, "x"),
        (Sense.Y, "y"),
        (Sense.Coordinates, "coordinates coordinate coords coord gps geo geocode position wkt 坐标 经纬度 定位 位置"),
        (Sense.Service, "service svc duration dwell stay unload unloading handling 服务 停留 卸货 装卸 时长 耗时 用时"),
        (Sense.Opens, "from earliest early start starts starting begin begins open opens opening ready after later "
            + "最早 开始 起始 开门 起 晚于 从"),
        (Sense.Closes, "until till til latest late end ends finish close closes closing due deadline cutoff cut before "
            + "earlier 最晚 最迟 结束 截止 截至 关门 止 早于 至"),
        (Sense.Opens | Sense.Vague | Sense.Unit, "min"),
        (Sense.Closes | Sense.Vague, "to by max"),
        (Sense.Window, "window windows tw slot slots hours timeframe 时间窗 窗口 时间段 时段 营业 范围"),
        (Sense.Time, "time times hour when appointment appt eta 时间 时刻"),
        (Sense.Date, "date day 日期"),
        (Sense.Unit, "minutes minute mins seconds second secs sec hrs 分钟 分 秒 小时"),
        (Sense.Not, "not 不"),
        (Sense.Phone, "phone tel telephone mobile mob cell 电话 手机 联系方式"),
        (Sense.Note, "note notes comment comments remark remarks instruction instructions memo 备注 说明 留言"),
        (Sense.Courier, "courier driver rider vehicle van truck route assigned assignee "
            + "配送员 快递员 送货员 派送员 司机 骑手 车辆 车牌 线路 路线"),
        (Sense.Type, "type kind 类型"),
    }.SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Sense))).ToDictionary();

    private static readonly int LongestWord = Vocabulary.Keys.Max(word => word.Length);

    /// <summary>All that a header's words speak of.</summary>
    public static Sense SenseOf(string header)
    {
        if (header.Length > LongestHeader)
        {
            return Sense.Unknown;
        }

        var plain = Spelling.Plain(Hump().Replace(header, " "));
        var outside = SenseOfAll(WordsOf(Bracketed().Replace(plain, " ")));
        var inside = SenseOfAll(Bracketed().Matches(plain).SelectMany(match => WordsOf(match.Value))
            .Select(word => word == "min" ? "minutes" : word));
        return outside | (outside.HasOnly(Sense.Unknown) ? inside : inside & InBrackets);
    }

    /// <summary>The words in their order, in lower case and without digits.</summary>
    public static List<string> WordsOf(string header) =>
        [.. Run().Matches(Spelling.Plain(Hump().Replace(header, " "))).SelectMany(run => Cut(run.Value))];

    /// <summary>In lower case, with one space between its words, however they were joined.</summary>
    public static string Spaced(string header) => string.Join(
        ' ', Spelling.Plain(Hump().Replace(header, " "))
            .Split([' ', '_', '\n'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>What one word speaks of.</summary>
    public static Sense SenseOfWord(string word) => Vocabulary.GetValueOrDefault(word, Sense.Unknown);

    private static Sense SenseOfAll(IEnumerable<string> words)
    {
        var senses = words.Select(SenseOfWord).ToList();
        var isEnd = senses.Exists(sense => sense is Sense.Opens or Sense.Closes);
        // Beside a plain end, as in "Start min" or "Ready by", a vague word is no second end.
        var all = senses.Aggregate(Sense.None, (sum, sense) =>
            sum | (isEnd && sense.HasAny(Sense.Vague) ? sense & Sense.Unit : sense));
        // "No" is a number, except in "no later than".
        var isNegated = all.HasAny(Sense.Not) || (all.HasAny(Sense.Id) && words.FirstOrDefault() == "no");
        return isEnd && isNegated ? (all ^ (Sense.Opens | Sense.Closes)) & ~(Sense.Not | Sense.Id) : all;
    }

    private static List<string> Cut(string run) => IsChinese(run[0]) ? CutChinese(run) : CutGlued(run) ?? [run];

    private static bool IsChinese(char letter) => letter is >= '\u4E00' and <= '\u9FFF';

    /// <summary>Takes the longest known word at each place, or else one character.</summary>
    private static List<string> CutChinese(string run)
    {
        var words = new List<string>();
        for (var at = 0; at < run.Length; at += words[^1].Length)
        {
            words.Add(KnownStartsOf(run[at..]).FirstOrDefault(run[at..(at + 1)]));
        }

        return words;
    }

    /// <summary>Cuts "readytime" into known words; null if some letters would be left over.</summary>
    private static List<string>? CutGlued(string run, int mostWords = 4)
    {
        if (Vocabulary.ContainsKey(run))
        {
            return [run];
        }

        // Single letters would make words of almost anything, but "gpsx" ends in one.
        foreach (var first in KnownStartsOf(run).Where(word => word.Length > 1 && mostWords > 1))
        {
            if (CutGlued(run[first.Length..], mostWords - 1) is { } rest)
            {
                return [first, .. rest];
            }
        }

        return null;
    }

    /// <summary>The longest first.</summary>
    private static IEnumerable<string> KnownStartsOf(string text) =>
        Enumerable.Range(1, Math.Min(text.Length, LongestWord)).Reverse().Select(length => text[..length])
            .Where(Vocabulary.ContainsKey);

    [GeneratedRegex(@"[(\[【].*?([)\]】]|$)")]
    private static partial Regex Bracketed();

    /// <summary>Between the words of "readyTime" and "TWStart".</summary>
    [GeneratedRegex("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")]
    private static partial Regex Hump();

    [GeneratedRegex(@"[\u4E00-\u9FFF]+|[\p{L}-[\u4E00-\u9FFF]]+")]
    private static partial Regex Run();
}
