namespace Solver.Sheets.Columns;

/// <summary>What the words of a header speak of.</summary>
[Flags]
internal enum Sense
{
    /// <summary>A known word that changes nothing, such as "delivery" in "Delivery address".</summary>
    None = 0,
    Unknown = 1 << 0,

    /// <summary>Something other than the delivery, such as "billing" or "created".</summary>
    Foreign = 1 << 1,
    Pickup = 1 << 2,
    Name = 1 << 3,
    Customer = 1 << 4,

    /// <summary>The visit or its place, so that a time beside it is the service.</summary>
    Stop = 1 << 5,

    /// <summary>A part of a person's name.</summary>
    NamePart = 1 << 6,
    Contact = 1 << 7,
    Id = 1 << 8,
    Order = 1 << 9,
    Address = 1 << 10,
    Latitude = 1 << 11,
    Longitude = 1 << 12,
    X = 1 << 13,
    Y = 1 << 14,
    Coordinates = 1 << 15,
    Service = 1 << 16,
    Opens = 1 << 17,
    Closes = 1 << 18,

    /// <summary>Marks a word such as "to" or "max", which is the end of a window only beside times of day.</summary>
    Vague = 1 << 19,
    Window = 1 << 20,
    Time = 1 << 21,
    Date = 1 << 22,
    Unit = 1 << 23,

    /// <summary>Turns "before" into an opening, and "after" into a closing.</summary>
    Not = 1 << 24,
    Phone = 1 << 25,
    Note = 1 << 26,
    Courier = 1 << 27,
    Type = 1 << 28,
}

internal static class Senses
{
    public static bool HasAny(this Sense senses, Sense wanted) => (senses & wanted) != 0;

    public static bool HasOnly(this Sense senses, Sense allowed) => (senses & ~allowed) == 0;
}
