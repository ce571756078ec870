using System.Runtime.CompilerServices;
using System.Text.Json;
using Solver.Core.Formats;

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
        var reader = new Utf8JsonReader(
            matrix.Kind == JsonTokenType.StartArray ? matrix.Text : throw matrix.Mismatch("a list of rows"),
            JsonFile.Syntax);
        reader.Read();
        var side = SideOf(reader, matrix);
        var row = 0;
        var seconds = new int[side, side];
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; row++)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
            {
                throw Error(matrix, reader, $"[{row}]", "must be a list of seconds");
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
                    matrix, reader, $"[{row}]", $"has {column} entries, and the first row {side}; it must be square");
            }
        }

        return row == side ? seconds : throw matrix.Error($"has {row} rows of {side} entries, but must be square");
    }

    /// <summary>The length of the first row.</summary>
    private static int SideOf(Utf8JsonReader ahead, JsonPart matrix)
    {
        var side = 0;
        var hasRow = ahead.Read() && ahead.TokenType == JsonTokenType.StartArray;
        for (; hasRow && ahead.Read() && ahead.TokenType != JsonTokenType.EndArray; ahead.Skip())
        {
            side += side < MostPlaces ? 1 : throw matrix.Error($"has more than the limit of {MostPlaces} places");
        }

        return side;
    }

    private static int UnusualCell(ref Utf8JsonReader reader, JsonPart matrix, int row, int column) =>
        reader.TokenType == JsonTokenType.Null ? TrafficPeriod.NoWay
        : reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var seconds) && seconds >= 0
            ? int.CreateSaturating(Math.Round(seconds, MidpointRounding.AwayFromZero))
        : throw Error(
            matrix,
            reader,
            $"[{row}][{column}]",
            "must be seconds from 0, or null for no way, but is "
            + JsonPart.Show(matrix.Text[(int)reader.TokenStartIndex..(int)reader.BytesConsumed]));

    private static BadFileException Error(JsonPart matrix, in Utf8JsonReader at, string indexes, string cause) =>
        matrix.File.Error(matrix.Start + (int)at.TokenStartIndex, $"{matrix.Path}{indexes}: {cause}");
}
