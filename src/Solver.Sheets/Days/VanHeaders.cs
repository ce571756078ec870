using System.Text.RegularExpressions;
using Solver.Sheets.Columns;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Days;

/// <summary>Tells what a column of vehicles holds from its English or Chinese header, and from its cells.</summary>
internal static partial class VanHeaders
{
    /// <param name="column">The column.</param>
    /// <param name="bareCapacity">What a capacity without a unit counts: the one load that the orders have.</param>
    public static VanField GuessOf(SheetColumn column, VanField bareCapacity)
    {
        var header = Headers.Spaced(column.Header);
        var sense = Headers.SenseOf(column.Header);
        var isEnd = End().IsMatch(header);
        bool Most(Func<string, bool> fits) => column.Cells.Mostly(fits);
        var holdsTimes =
            Most(cell => !CoordinatePairs.IsPair(cell) && (CellShapes.NamesTime(cell) || CellShapes.IsFigure(cell)));
        return header switch
        {
            _ when Break().IsMatch(header) => Most(CellShapes.IsWindow) ? VanField.BreakWindow
                : isEnd ? VanField.BreakUntil
                : Start().IsMatch(header) ? VanField.BreakFrom
                : sense.HasAny(Sense.Window) ? VanField.BreakWindow
                : VanField.Break,
            _ when Cost().IsMatch(header) => CostOf(header),
            _ when sense.HasAny(Sense.Phone) => VanField.Phone,
            _ when (sense & (Sense.Latitude | Sense.Longitude)) == Sense.Latitude =>
                isEnd ? VanField.EndLatitude : VanField.StartLatitude,
            _ when (sense & (Sense.Latitude | Sense.Longitude)) == Sense.Longitude =>
                isEnd ? VanField.EndLongitude : VanField.StartLongitude,
            _ when Stops().IsMatch(header) => VanField.MostStops,
            _ when OrderHeaders.FieldOf(header) is not Field.None and var field => Of(field),
            _ when Capacity().IsMatch(header) => bareCapacity,
            _ when Most(CellShapes.IsWindow) || (Shift().IsMatch(header) && column.Cells.Count == 0) => VanField.Shift,
            _ when isEnd => holdsTimes ? VanField.ShiftEnd : VanField.End,
            _ when Start().IsMatch(header) => holdsTimes ? VanField.ShiftStart : VanField.Start,
            _ when Depot().IsMatch(header) || sense.HasAny(Sense.Address | Sense.Coordinates) => VanField.Start,
            _ when Name().IsMatch(header) && !sense.HasAny(Sense.Type) => VanField.Name,
            _ => VanField.None,
        };
    }

    /// <summary>The field of a van that answers to one of an order.</summary>
    public static VanField Of(Field field) => field switch
    {
        Field.Weight => VanField.Weight,
        Field.Volume => VanField.Volume,
        Field.Pieces => VanField.Pieces,
        Field.Skills => VanField.Skills,
        _ => VanField.None,
    };

    /// <summary>Whether a worksheet's name says that it lists vehicles.</summary>
    public static bool NamesVehicles(string? worksheet) => Vehicles().IsMatch(Spelling.Plain(worksheet ?? ""));

    private static VanField CostOf(string header) =>
        PerKm().IsMatch(header) ? VanField.CostPerKm
        : PerHour().IsMatch(header) ? VanField.CostPerHour
        : Fixed().IsMatch(header) ? VanField.FixedCost
        : VanField.None;

    [GeneratedRegex(@"\b(break|lunch|rest)\b|休息|午休")]
    private static partial Regex Break();

    [GeneratedRegex(@"\b(costs?|price|rate|wage|eur|usd|gbp|cny|rmb)\b|^per\b|[$€£¥]|费|成本|时薪")]
    private static partial Regex Cost();

    [GeneratedRegex(@"\b(km|kilomet(re|er)s?)\b|公里")]
    private static partial Regex PerKm();

    [GeneratedRegex(@"\b(hour|hourly|hr|h)\b|小时|时薪")]
    private static partial Regex PerHour();

    [GeneratedRegex(@"\b(fixed|day|daily)\b|固定|每[日天]|出车")]
    private static partial Regex Fixed();

    [GeneratedRegex(@"\b(stops|tasks|orders|jobs|drops)\b|站点数|单数|单量")]
    private static partial Regex Stops();

    [GeneratedRegex(@"\b(capacity|load)\b|容量|载量|运力")]
    private static partial Regex Capacity();

    [GeneratedRegex(@"^(shift|(working )?hours|班次|工作时间)$")]
    private static partial Regex Shift();

    [GeneratedRegex(@"\b(end|ends|until|till|to|latest|finish|returns?|back)\b|结束|下班|最晚|终点|返回")]
    private static partial Regex End();

    [GeneratedRegex(@"\b(start|starts|from|earliest|begins?|leaves?|departure)\b|开始|上班|最早|起点|出发")]
    private static partial Regex Start();

    [GeneratedRegex(@"\b(depot|base|warehouse|home)\b|配送站|仓库")]
    private static partial Regex Depot();

    [GeneratedRegex(@"\b(name|vehicle|van|truck|driver|courier|rider|plate|registration|id)\b|名|车辆|车牌|司机|配送员|编号")]
    private static partial Regex Name();

    [GeneratedRegex(@"^((vehicles?|vans?|trucks?|fleet|drivers?)\b|(车辆|车队|司机)(表|信息|列表|名单|清单)?\b)")]
    private static partial Regex Vehicles();
}
