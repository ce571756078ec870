using Solver.Core.Messages;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>Gives each column its field, by the user's choice or a guess, and picks among rivals.</summary>
internal static class ColumnFields
{
    /// <param name="columns">All columns, in order.</param>
    /// <param name="settings">The user's choices.</param>
    /// <param name="headerRow">For faults.</param>
    /// <param name="remarks">Is told of columns that mean the same, and of choices that name none.</param>
    public static List<SheetColumn> Assign(
        List<SheetColumn> columns, ImportSettings settings, int? headerRow, Remarks remarks)
    {
        var chosen = new Dictionary<int, Field>();
        foreach (var (name, field) in settings.Columns)
        {
            var named = columns.Find(column => column.Letters == name)
                ?? columns.Find(column => Spelling.Plain(column.Header) == Spelling.Plain(name));
            if (named is null)
            {
                remarks.Fault(headerRow, new Message("column.unknown", $"there is no column '{name}'"));
            }
            else
            {
                chosen[named.Index] = field;
            }
        }

        Guess GuessOf(SheetColumn column) => chosen.TryGetValue(column.Index, out var field)
            || settings.Choices?.Columns?.TryGetValue(column.Key, out field) == true
                ? new(field, Certainty.Chosen)
                : (settings.HasVehicles ? OrderHeaders.GuessOf(column) : null) ?? column.Guesser.Best();
        var guessed = WithKeys(columns).ConvertAll(column => column with { Guess = GuessOf(column) });
        foreach (var column in guessed.Where(column => column.Field >= Field.Order && !settings.HasVehicles))
        {
            var fault = new Message("column.needsVehicles", "such a column is read only together with vehicles");
            remarks.Fault(headerRow, fault.At(column.Label), Question.Column);
        }

        var read = guessed.GroupBy(column => column.Field)
            .SelectMany(rivals => Winners([.. rivals], headerRow, remarks)).ToList();
        DropSpares(read);
        var kept = read.Select(column => column.Index).ToHashSet();
        return guessed.ConvertAll(column => kept.Contains(column.Index) ? column : column with { Guess = default });
    }

    /// <summary>Columns of like content are counted, so that a choice lapses if one of them goes.</summary>
    private static List<SheetColumn> WithKeys(List<SheetColumn> columns) =>
    [
        .. columns.GroupBy(column => column.Content)
            .SelectMany(alike => alike.Select((column, place) =>
                column with { Key = $"{alike.Key}#{place + 1}/{alike.Count()}" }))
            .OrderBy(column => column.Index),
    ];

    private static List<SheetColumn> Winners(List<SheetColumn> rivals, int? headerRow, Remarks remarks)
    {
        var field = rivals[0].Field;
        var isNumbered = field is Field.From or Field.Until or Field.Window
            && rivals.DistinctBy(SeriesOf).Count() == 1;
        if (field is Field.None or Field.Address or Field.Phone or Field.Note or Field.Skills || isNumbered)
        {
            return rivals;
        }

        static (bool, bool, Certainty) Rank(SheetColumn column) =>
            (column.IsChosen, column.Cells.Count > 0, column.Guess.Certainty);
        var top = rivals.Max(Rank);
        var best = rivals.FindAll(column => Rank(column) == top);
        var nameParts = best.FindAll(column => Headers.SenseOf(column.Header).HasAny(Sense.NamePart));
        if (field == Field.Name && nameParts.Count > 1)
        {
            return nameParts;
        }

        // Whichever name, number or type is taken, the plan is the same.
        var isHarmless = best[0].Cells.Count == 0
            || (field is Field.Name or Field.Type or Field.Order && best[0].Guess.Certainty < Certainty.Sure);
        if (best is [var one, var other, ..] && !isHarmless && !one.Cells.SequenceEqual(other.Cells))
        {
            remarks.Fault(headerRow, SheetMessages.Twins(one, other), Question.Column);
        }

        return [best[0]];
    }

    /// <summary>The same for "From 1" and "From 2", and for "Morning from" and "Afternoon from".</summary>
    private static string SeriesOf(SheetColumn column) => string.Concat(
        Headers.WordsOf(column.Header).Where(word => word is not ("am" or "pm" or "morning" or "afternoon")
            and not ("上午" or "下午")));

    /// <summary>Leaves out a guess at something that other columns give better.</summary>
    private static void DropSpares(List<SheetColumn> read)
    {
        static bool IsPair(SheetColumn column) => column.Field is Field.LatLon or Field.LonLat;
        static bool IsAxis(SheetColumn column) => column.Field is Field.Latitude or Field.Longitude;

        if (read.Exists(column => column.Field == Field.Address))
        {
            read.RemoveAll(column => column.Guess == new Guess(Field.Name, Certainty.Makeshift)
                && Headers.SenseOf(column.Header).HasAny(Sense.Id | Sense.Order));
        }

        var pair = read.Where(IsPair).MaxBy(column => column.Guess.Certainty);
        var hasAxes = read.Count(column => IsAxis(column) && column.Cells.Count > 0) == 2;
        var kept = pair is not null && (pair.IsChosen || !hasAxes) ? pair : null;
        read.RemoveAll(column => IsPair(column) ? column != kept : IsAxis(column) && kept is not null);
    }
}
