namespace Solver.Days.Examples;

/// <summary>What the example's names and notes are made of, in one language.</summary>
internal sealed record ExampleWords
{
    private static ExampleWords English { get; } = new()
    {
        DayName = "Example day",
        Depot = "Depot",
        Chilled = "chilled",
        Crane = "crane",
        Recipient = "Front desk",
        FailureNote = "Rang twice, shutters down",
        Van = number => $"Van {number}",
        Shop = (brand, trade) => $"{brand} {trade}",
        Address = (house, street) => $"{house} {street}",
        Brands =
            "Alder Birch Cedar Clover Fern Hazel Heron Juniper Lark Linden Maple Otter Rowan Willow Wren".Split(' '),
        Trades = "Bakery Bistro Café Canteen Deli Florist Grocer Hotel Inn Kiosk Pharmacy School".Split(' '),
        Streets =
            ["Depot Road", "Mill Lane", "High Street", "Orchard Way", "Station Road", "Bridge Street", "Kiln Row"],
        Notes = ["Use the side door", "Ring before arriving", "Second floor, no lift", "Park in the yard"],
    };

    private static ExampleWords Chinese { get; } = new()
    {
        DayName = "示例配送日",
        Depot = "配送站",
        Chilled = "冷藏",
        Crane = "吊车",
        Recipient = "前台",
        FailureNote = "按了两次门铃，卷帘门关着",
        Van = number => $"{number} 号车",
        Shop = (brand, trade) => brand + trade,
        Address = (house, street) => $"{street} {house} 号",
        Brands = "青松 白桦 红枫 翠竹 金桂 银杏 云雀 白鹭 清泉 晨光 丁香 海棠 梧桐 杨柳 山茶".Split(' '),
        Trades = "面包房 小馆 咖啡店 食堂 熟食店 花店 超市 酒店 客栈 便利店 药房 学校".Split(' '),
        Streets = ["仓库路", "磨坊巷", "中心街", "果园路", "车站路", "石桥街", "窑厂路"],
        Notes = ["请走侧门", "到达前请来电", "二楼，无电梯", "可停在院内"],
    };

    public required string DayName { get; init; }

    public required string Depot { get; init; }

    public required string Chilled { get; init; }

    public required string Crane { get; init; }

    public required string Recipient { get; init; }

    public required string FailureNote { get; init; }

    public required Func<int, string> Van { get; init; }

    public required Func<string, string, string> Shop { get; init; }

    public required Func<int, string, string> Address { get; init; }

    public required string[] Brands { get; init; }

    public required string[] Trades { get; init; }

    public required string[] Streets { get; init; }

    public required string[] Notes { get; init; }

    public static ExampleWords Of(bool inChinese) => inChinese ? Chinese : English;
}
