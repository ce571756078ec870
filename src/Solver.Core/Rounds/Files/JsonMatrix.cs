using System.Runtime.CompilerServices;
using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Rounds.Files;

/// <summary>Reads a square matrix of seconds, in which null stands for no way.</summary>
internal static class JsonMatrix
{
    /// <summary>A whole depot's places, of which one round uses a few. It bounds the memory, at 100 MB.</summary>
    private const int MostPlaces = 5000;

    /// <summary>Optimised at its first call: the largest file is read before tiered compilation would act.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[,] Read(JsonPart matrix)
    {
        if (matrix.Kind != JsonTokenType.StartArray)
        {
            throw matrix.Mismatch(new Message("round.wantsRows", "a list of rows"));
        }

        var reader = new Utf8JsonReader(matrix.Text, JsonFile.Syntax);
        reader.Read();
        var side = SideOf(reader, matrix);
        var row = 0;
        var seconds = new int[side, side];
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; row++)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
            {
                throw Error(matrix, reader, $"[{row}]", new Message("round.badRow", "must be a list of seconds"));
            }

            var column = 0;
            for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; column++)
            {
                var cell = reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var whole) && whole >= 0
                    ? whole
                    : UnusualCell(ref reader, matrix, row, column);
                if (row < side && column < side)
                {
                    seconds[row, column] = cell;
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

        return row == side
            ? seconds
            : throw matrix.Error(
                new Message("round.notSquare", $"has {row} rows of {side} entries, but must be square"));
    }

    /// <summary>The length of the first row.</summary>
    private static int SideOf(Utf8JsonReader ahead, JsonPart matrix)
    {
        var side = 0;
        var hasRow = ahead.Read() && ahead.TokenType == JsonTokenType.StartArray;
        for (; hasRow && ahead.Read() && ahead.TokenType != JsonTokenType.EndArray; ahead.Skip())
        {
            side++;
            if (side > MostPlaces)
            {
                throw matrix.Error(
                    new Message("round.tooManyPlaces", $"has more than the limit of {MostPlaces} places"));
            }
        }

        return side;
    }

    private static int UnusualCell(ref Utf8JsonReader reader, JsonPart matrix, int row, int column)
    {
        if (reader.TokenType == JsonTokenType.Null)
        {
            return TrafficPeriod.NoWay;
        }

        if (reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var seconds) && seconds >= 0)
        {
            return int.CreateSaturating(Math.Round(seconds, MidpointRounding.AwayFromZero));
        }

        var shown = JsonPart.Show(matrix.Text[(int)reader.TokenStartIndex..(int)reader.BytesConsumed]);
        var cause = new Message("round.badLeg", $"must be seconds from 0, or null for no way, but is {shown}");
        throw Error(matrix, reader, $"[{row}][{column}]", cause);
    }

    private static BadFileException Error(JsonPart matrix, in Utf8JsonReader at, string indexes, Message cause) =>
        matrix.File.Error(matrix.Start + (int)at.TokenStartIndex, cause.At(matrix.Path + indexes));
}
