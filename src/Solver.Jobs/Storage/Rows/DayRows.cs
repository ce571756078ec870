namespace Solver.Jobs.Storage.Rows;

/// <summary>A depot's day. Its events say all about it; this repeats what a list of days shows.</summary>
internal sealed class DayRow
{
    public Guid Id { get; init; }

    public DateTime CreatedAt { get; init; }

    /// <summary>When its latest event was stored.</summary>
    public DateTime ChangedAt { get; set; }

    /// <summary>How many events it has.</summary>
    public int Version { get; set; }

    public string Name { get; set; } = "";

    public DateOnly Date { get; set; }

    public bool IsDispatched { get; set; }

    public int Orders { get; set; }

    public int Vans { get; set; }

    /// <summary>The job that is optimising it, while there is one.</summary>
    public Guid? JobId { get; set; }
}

/// <summary>One event of a day's log. It is never changed, and goes only with its day.</summary>
internal sealed class DayEventRow
{
    public Guid DayId { get; init; }

    /// <summary>Its place in the order of arrival, from 1 and without gaps.</summary>
    public int Number { get; init; }

    /// <summary>JSON, which only Solver.Days reads.</summary>
    public required string Body { get; init; }
}

/// <summary>One place of a day that has a router, with the legs between it and the places before it.</summary>
internal sealed class DayPlaceRow
{
    public Guid DayId { get; init; }

    /// <summary>From 0 and without gaps.</summary>
    public int Number { get; init; }

    /// <summary>Only Solver.Days reads it.</summary>
    public required byte[] Packed { get; init; }
}

/// <summary>The secret that opens one van or one order of a day.</summary>
internal sealed class DayLinkRow
{
    public required string Token { get; init; }

    public Guid DayId { get; init; }

    /// <summary>Whether it is a van's, and not an order's.</summary>
    public bool IsForVan { get; init; }

    /// <summary>The id of the van or the order.</summary>
    public int Subject { get; init; }
}

/// <summary>A driver's photo, or a signature.</summary>
internal sealed class DayPictureRow
{
    public Guid DayId { get; init; }

    public int Van { get; init; }

    public Guid Id { get; init; }

    public required byte[] Jpeg { get; init; }
}

/// <summary>Something that the service remembers for its users.</summary>
internal sealed class SettingRow
{
    public required string Key { get; init; }

    /// <summary>JSON.</summary>
    public required string Body { get; init; }
}
