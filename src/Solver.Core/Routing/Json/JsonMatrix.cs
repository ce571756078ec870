using System.Runtime.CompilerServices;
using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Core.Routing.Json;

/// <summary>Reads a square matrix of seconds, metres or prices, in which null stands for no way.</summary>
/// <remarks>Its loops are optimised at their first call: a file is read before tiered compilation would act.</remarks>
internal static class JsonMatrix
{
    /// <summary>So many digits always fit in 32 bits.</summary>
    private const int MostPlainDigits = 9;

    /// <summary>The length of the first row. The text is long enough for a square of that side.</summary>
    public static int SideOf(JsonPart matrix, int mostPlaces)
    {
        if (matrix.Kind != JsonTokenType.StartArray)
        {
            throw matrix.Mismatch(new Message("round.wantsRows", "a list of rows"));
        }

        var reader = new Utf8JsonReader(matrix.Text, JsonFile.Syntax);
        reader.Read();
        var side = 0;
        var hasRow = reader.Read() && reader.TokenType == JsonTokenType.StartArray;
        for (; hasRow && reader.Read() && reader.TokenType != JsonTokenType.EndArray; reader.Skip())
        {
            side++;
            if (side > mostPlaces)
            {
                throw matrix.Error(
                    new Message("round.tooManyPlaces", $"has more than the limit of {mostPlaces} places"));
            }
        }

        // An entry takes a digit and a comma. With less text than that, this names the fault before any room is made.
        if (matrix.Text.Length < 2L * side * side)
        {
            CheckShape(matrix, side);
        }

        return side;
    }

    /// <summary>Throws unless it is a square of its <see cref="SideOf"/>, with legal entries.</summary>
    public static void CheckShape(JsonPart matrix, int side) => ReadTokens(matrix, side, cells: [], stride: 1);

    /// <summary>Puts the entries row by row into some of the cells.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="side">Its <see cref="SideOf"/>.</param>
    /// <param name="cells">The first entry goes into the first of them.</param>
    /// <param name="stride">How far each entry lies from the one before.</param>
    public static void Read(JsonPart matrix, int side, Span<int> cells, int stride)
    {
        if (!TryReadPlain(matrix.Text, side, cells, stride))
        {
            ReadTokens(matrix, side, cells, stride);
        }
    }

    /// <summary>
    /// Reads the usual matrix, a square of whole numbers, several times as fast as by tokens. The text has passed as
    /// JSON already, so its commas need no check.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryReadPlain(ReadOnlySpan<byte> text, int side, Span<int> cells, int stride)
    {
        const int InRow = 2;
        var (depth, rows, columns) = (0, 0, 0);
        var (number, digits, next) = (0, 0, 0);
        foreach (var letter in text)
        {
            if (char.IsAsciiDigit((char)letter))
            {
                number = (10 * number) + (letter - '0');
                digits++;
                continue;
            }

            if (digits > 0)
            {
                if (digits > MostPlainDigits || depth != InRow || columns == side || rows == side)
                {
                    return false;
                }

                cells[next] = number;
                next += stride;
                columns++;
                (number, digits) = (0, 0);
            }

            switch (letter)
            {
                case (byte)',' or <= (byte)' ':
                    break;
                case (byte)'[' when depth < InRow:
                    depth++;
                    break;
                case (byte)']' when depth == InRow && columns == side:
                    depth--;
                    rows++;
                    columns = 0;
                    break;
                default:
                    return letter == ']' && depth < InRow && rows == side;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadTokens(JsonPart matrix, int side, Span<int> cells, int stride)
    {
        var reader = new Utf8JsonReader(matrix.Text, JsonFile.Syntax);
        reader.Read();
        var row = 0;
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; row++)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
            {
                var cause = HoldsLengths(matrix)
                    ? new Message("json.badRow", "must be a list of numbers")
                    : new Message("round.badRow", "must be a list of seconds");
                throw Error(matrix, reader, $"[{row}]", cause);
            }

            var column = 0;
            for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; column++)
            {
                var cell = reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var whole) && whole >= 0
                    ? whole
                    : UnusualCell(ref reader, matrix, row, column);
                if (row < side && column < side && !cells.IsEmpty)
                {
                    cells[((row * side) + column) * stride] = cell;
                }
            }

            if (column != side)
            {
                throw Error(
                    matrix,
                    reader,
                    $"[{row}]",
                    new Message(
                        "round.raggedRow", $"has {column} entries, and the first row {side}; it must be square"));
            }
        }

        if (row != side)
        {
            throw matrix.Error(new Message("round.notSquare", $"has {row} rows of {side} entries, but must be square"));
        }
    }

    private static int UnusualCell(ref Utf8JsonReader reader, JsonPart matrix, int row, int column)
    {
        if (reader.TokenType == JsonTokenType.Null)
        {
            return TrafficPeriod.NoWay;
        }

        if (reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) && number >= 0)
        {
            return int.CreateSaturating(Math.Round(number, MidpointRounding.AwayFromZero));
        }

        var shown = JsonPart.Show(matrix.Text[(int)reader.TokenStartIndex..(int)reader.BytesConsumed]);
        var cause = HoldsLengths(matrix)
            ? new Message("json.badLength", $"must be a number from 0, but is {shown}")
            : new Message("round.badLeg", $"must be seconds from 0, or null for no way, but is {shown}");
        throw Error(matrix, reader, $"[{row}][{column}]", cause);
    }

    private static bool HoldsLengths(JsonPart matrix) => matrix.Key is "distances" or "costs";

    private static BadFileException Error(JsonPart matrix, in Utf8JsonReader at, string indexes, Message cause) =>
        matrix.File.Error(matrix.Start + (int)at.TokenStartIndex, cause.At(matrix.Path + indexes));
}
