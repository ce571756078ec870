using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Sheets.Columns;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Days;

/// <summary>Makes orders of a sheet's rows. A pickup and a drop-off that share a number become one order.</summary>
/// <param name="table">The sheet.</param>
/// <param name="vans">Those that a row's courier may name.</param>
/// <param name="date">Goes into the numbers of orders that have none, so that no two days share one.</param>
/// <param name="remarks">Is told what is amiss, and what is assumed.</param>
internal sealed class OrderReader(StopTable table, IReadOnlyList<Van> vans, DateOnly date, Remarks remarks)
{
    private readonly Dictionary<int, TableRow> _cells = table.Rows.ToDictionary(row => row.Number);
    private readonly SheetColumn? _kinds = Shipments.ColumnOfKinds(table);
    private readonly Dictionary<Field, (SheetColumn Column, Amounts Amounts)> _loads = table.Columns
        .Where(column => column.Field is Field.Weight or Field.Volume or Field.Pieces)
        .ToDictionary(
            column => column.Field,
            column => (column, new Amounts(column, column.Field, table.Table.Worksheet is not null)));

    /// <summary>Whether a courier's cell names a van, by its whole name or by one part of it.</summary>
    public static bool IsNameOf(string? courier, string van) => courier is not null
        && van.Split(VanReader.NameSeparator).Append(van).Any(name => Couriers.KeyOf(name) == Couriers.KeyOf(courier));

    /// <summary>Those that have no fault. Each has its first row as its id.</summary>
    public List<Order> Read(IEnumerable<StopRow> rows)
    {
        CheckColumns();
        var orders = new List<Order>();
        foreach (var alike in rows.Where(row => !row.IsGarbled).Select(OrderOf)
            .GroupBy(order => order.Number, Names.Comparer))
        {
            var order = alike.Aggregate(Join);
            var isPlaced = order.Stops().All(stop => stop.Location != default);
            if (isPlaced && remarks.Holds(order.Id, () => DayRules.Check(order)))
            {
                orders.Add(order);
            }

            if (order.DropOff is null)
            {
                remarks.Notice(
                    order.Id,
                    new Message(
                        "order.collection", "no drop-off has this pickup's number, so its goods go to the van's end"));
            }
        }

        return orders;
    }

    private static int PriorityOf(string cell) => Spelling.Plain(cell) switch
    {
        "urgent" or "critical" or "highest" or "紧急" or "加急" => DayRules.MostPriority,
        "high" or "yes" or "高" or "是" => 50,
        "normal" or "medium" or "standard" or "中" or "普通" => 1,
        "low" or "no" or "低" or "否" => 0,
        var plain when Numbers.Parse(plain, '.') is >= 0 and <= DayRules.MostPriority and var number
            && double.IsInteger(number) => (int)number,
        _ => throw new BadValueException(
            new Message(
                "cell.noPriority", $"'{cell}' is not a priority; write 0 to 100, or low, normal, high or urgent")),
    };

    private void CheckColumns()
    {
        // In many depots 1 is the most urgent.
        if (table.ColumnsOf(Field.Priority).FirstOrDefault() is { IsChosen: false } priorities
            && priorities.Cells.Any(CellShapes.IsFigure)
            && priorities.Cells.All(cell => cell is [>= '1' and <= '5']))
        {
            remarks.Warn(
                priorities.Shown,
                new Message(
                    "column.guessedPriority",
                    $"in column {priorities.Letters}, '{priorities.Header}', the greater number comes first; "
                    + $"is that right?"));
        }

        if (_kinds is { IsChosen: false } && !table.Has(Field.Order))
        {
            remarks.Warn(
                _kinds.Shown,
                new Message(
                    "column.unjoinedPickups",
                    $"column {_kinds.Letters}, '{_kinds.Header}', marks pickups, but no column of order numbers joins "
                    + $"them to their drop-offs; is that right?"));
        }
    }

    private Order OrderOf(StopRow stop)
    {
        var row = _cells[stop.Row];
        var number = table.Cell(row, Field.Order);
        var door = new OrderStop(stop.Name, stop.Location ?? default)
        {
            Address = stop.Contact.Address,
            Phone = stop.Contact.Phone,
            Note = stop.Contact.Note,
            Service = stop.Service,
            Windows = stop.Windows,
        };
        decimal Amount(Field field) =>
            _loads.TryGetValue(field, out var load) ? load.Column.Read(row, load.Amounts.Parse, remarks) ?? 0 : 0;
        var kind = _kinds is null ? table.Cell(row, Field.Type) : row[_kinds.Index];
        if (Shipments.HintsAtPickup(kind))
        {
            remarks.Fault(
                stop.Row, new Message("order.unclearType", $"the type '{kind}' is unclear; write pickup or drop-off"));
        }

        var isPickup = Shipments.IsPickup(kind);
        return new(Spelling.IsBlank(number) ? $"{date.Month:00}{date.Day:00}-{stop.Row}" : number)
        {
            Id = stop.Row,
            Pickup = isPickup ? door : null,
            DropOff = isPickup ? null : door,
            Load = new(Amount(Field.Weight), Amount(Field.Volume), (int)Amount(Field.Pieces)),
            Skills = SkillLists.Parse(table.ColumnsOf(Field.Skills).Select(column => row[column.Index])),
            Priority = table.ColumnsOf(Field.Priority).FirstOrDefault().Read(row, PriorityOf, remarks) ?? 0,
            PinnedTo = PinOf(stop),
        };
    }

    private int? PinOf(StopRow stop)
    {
        var named = vans.Where(van => IsNameOf(stop.Courier, van.Name)).ToList();
        if (stop.Courier is not null && vans.Count > 0 && named.Count != 1)
        {
            remarks.Fault(
                stop.Row,
                new Message("order.unknownVan", $"'{stop.Courier}' does not name exactly one of the vehicles"));
        }

        return named is [var van] ? van.Id : null;
    }

    /// <summary>Either row may give the load and the van. Where both do, they must agree.</summary>
    private Order Join(Order first, Order second)
    {
        if ((first.Pickup is null) == (second.Pickup is null) || first.Stops().Count() > 1)
        {
            remarks.Fault(
                second.Id,
                new Message(
                    "order.numberTwice",
                    $"row {first.Id} has the number '{first.Number}' too; "
                    + $"only one pickup and one drop-off can share it"));
            return first;
        }

        T Agreed<T>(T one, T other)
        {
            static bool IsGiven(T value) => !Equals(value, default(T));
            if (IsGiven(one) && IsGiven(other) && !Equals(one, other))
            {
                remarks.Fault(
                    second.Id,
                    new Message("order.rowsDiffer", $"its load or its van differs from that in row {first.Id}"));
            }

            return IsGiven(one) ? one : other;
        }

        return first with
        {
            Pickup = first.Pickup ?? second.Pickup,
            DropOff = first.DropOff ?? second.DropOff,
            Load = new(
                Agreed(first.Load.Weight, second.Load.Weight),
                Agreed(first.Load.Volume, second.Load.Volume),
                Agreed(first.Load.Pieces, second.Load.Pieces)),
            Skills = [.. first.Skills.Union(second.Skills, Names.Comparer)],
            Priority = Math.Max(first.Priority, second.Priority),
            PinnedTo = Agreed(first.PinnedTo, second.PinnedTo),
        };
    }
}
