using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Sheets.Columns;
using Solver.Sheets.Stops;

namespace Solver.Sheets.Values;

/// <summary>Reads one column of weights, volumes, counts or prices. A cell's unit comes before its header's.</summary>
internal sealed partial class Amounts
{
    private static readonly Dictionary<string, decimal> Kilograms = Units(
        (1, "kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes 公斤 千克"),
        (0.001m, "g gram grams gramme grammes 克"),
        (1000, "t tonne tonnes 吨"),
        (0.45359237m, "lb lbs pound pounds 磅"),
        (0.028349523m, "oz"),
        (0.5m, "斤"));

    private static readonly Dictionary<string, decimal> CubicMetres = Units(
        (1, "m3 m³ cbm 立方米 立方 方"),
        (0.001m, "l ltr litre litres liter liters dm3 dm³ 升"),
        (0.000001m, "cm3 cm³ ccm ml 立方厘米"),
        (0.028316847m, "ft3 ft³ cuft cft"));

    private static readonly Dictionary<string, decimal> Counts =
        Units((1, "pcs pc pieces piece x parcel parcels box boxes carton cartons crate crates pallet pallets 件 箱 个 托"));

    private readonly Dictionary<string, decimal>? _units;
    private readonly string _header;
    private readonly char? _decimalMark;

    /// <param name="column">The column.</param>
    /// <param name="field">A load's field; any other for prices, whose currency is passed over.</param>
    /// <param name="isOfWorkbook">A workbook's numbers have a point, whatever its user saw.</param>
    public Amounts(SheetColumn column, Field field, bool isOfWorkbook)
    {
        _header = Headers.Spaced(column.Header);
        _units =
            field switch { Field.Weight => Kilograms, Field.Volume => CubicMetres, Field.Pieces => Counts, _ => null };
        _decimalMark = isOfWorkbook
            ? '.'
            : column.Cells.Select(
                cell => Numbers.DecimalMarkOf(Parts().Match(Spelling.Plain(cell)).Groups["number"].Value))
                .FirstOrDefault(mark => mark is not null);
    }

    /// <summary>In kilograms, cubic metres, pieces or coins.</summary>
    /// <exception cref="BadValueException">It is none, or its unit is unknown.</exception>
    public decimal Parse(string text)
    {
        var parts = Parts().Match(Spelling.Plain(text));
        var number = parts.Success ? Numbers.Parse(parts.Groups["number"].Value.Trim(), _decimalMark) : null;
        var amount = number is >= 0 and < 1e15 ? (decimal)number * FactorOf(parts.Groups["unit"].Value) : -1;
        var isWholeEnough = _units != Counts || decimal.IsInteger(amount);
        return amount is >= 0 and <= DayRules.MostAmount && isWholeEnough
            ? Math.Round(amount, 6)
            : throw new BadValueException(
                _units == Counts
                    ? new Message("cell.noCount", $"'{text}' is not a whole number from 0 to {DayRules.MostAmount}")
                    : new Message("cell.noAmount", $"'{text}' is not an amount from 0 to {DayRules.MostAmount}"));
    }

    private static Dictionary<string, decimal> Units(params (decimal Factor, string Words)[] units) =>
        units.SelectMany(unit => unit.Words.Split(' '), (unit, word) => (word, unit.Factor)).ToDictionary();

    private decimal FactorOf(string unitOfCell)
    {
        if (_units is null)
        {
            return 1;
        }

        // What a count counts does not matter, but an unknown unit of weight would be misread.
        var stated = _units == Counts ? "" : StatedUnit().Match(_header).Groups["unit"].Value.Trim();
        var named = Word().Matches(_header).Select(word => word.Value).LastOrDefault(_units.ContainsKey, stated);
        var unit = unitOfCell == "" ? named : unitOfCell;
        return unit == "" ? 1
            : _units.TryGetValue(unit, out var factor) ? factor
            : throw new BadValueException(
                new Message("cell.unknownUnit", $"the unit '{unit}' is not known; use kg, t, lb, m3, l or ft3"));
    }

    [GeneratedRegex(@"^[$€£¥]? ?(?<number>[-+0-9.,' ]+(e[+-]?[0-9]+)?) ?(?<unit>[^0-9 .,][^ .]*)?\.?$")]
    private static partial Regex Parts();

    /// <summary>
    /// What is in brackets, a last word after "in", or a unit that is not converted. A ton, for one, has three sizes.
    /// </summary>
    [GeneratedRegex(
        """
        [(\[](?<unit>[^)\]]*)
        |\bin\ (?!total$)(?<unit>[a-z]+)$
        |\b(?<unit>tons?|st|stones?|ounces?|mg|cwt|gal|gallons?|(cu\.?|cubic)\ (?!m\b|met)[a-z]+|(in|yd|mm)[3³])(\b|$)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex StatedUnit();

    [GeneratedRegex(@"[a-z]+[3³]?|立方厘米|立方米|立方|公斤|千克|[克吨斤磅升]")]
    private static partial Regex Word();
}
