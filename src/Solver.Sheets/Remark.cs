using System.Text.Json.Serialization;
using Solver.Core.Messages;

namespace Solver.Sheets;

/// <summary>
/// Something to tell the user about a file: a fault, which must be mended; a warning, which should be settled; or else
/// a note.
/// </summary>
/// <param name="File">The file's name.</param>
/// <param name="Row">The row, as a spreadsheet numbers it; null if it is about the whole file.</param>
/// <param name="Text">What is wrong and what to do, or what was assumed.</param>
/// <param name="IsFault">Whether it must be mended before there can be rounds.</param>
[method: JsonConstructor]
public sealed record Remark(string File, int? Row, string Text, bool IsFault)
{
    /// <summary>Makes a remark that can be translated.</summary>
    public Remark(string file, int? row, Message message, bool isFault)
        : this(file, row, message.Text, isFault)
    {
        Message = message;
    }

    /// <summary>Its text with a code and arguments, for translating.</summary>
    public Message Message
    {
        get => field?.Text == Text ? field : Message.Verbatim(Text);
        init;
    }

    /// <summary>Whether the rounds may be wrong until the user makes the choice that it asks for.</summary>
    public bool IsWarning { get; init; }

    /// <summary>The choice that settles it without a change to the sheet, if there is one.</summary>
    public Question? Asks { get; init; }

    /// <summary>The letters of the column that it asks about.</summary>
    public string? Column { get; init; }

    public override string ToString() => Row is null ? $"{File}: {Text}" : $"{File}:{Row}: {Text}";
}

/// <summary>What a remark can ask the user to choose.</summary>
public enum Question
{
    Worksheet,
    HeaderRow,
    Column,
    ServiceUnit,
    Depot,

    /// <summary>Where the row's stop is, or whether to skip it.</summary>
    Place,

    /// <summary>Whether to ask the router again, or to make do with estimates.</summary>
    Router,

    /// <summary>Whether to ask the geocoder again.</summary>
    Geocoder,

    /// <summary>What a column of the vehicles holds.</summary>
    VehicleColumn,
}
