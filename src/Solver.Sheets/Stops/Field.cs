namespace Solver.Sheets.Stops;

/// <summary>What a column of a list of stops holds.</summary>
public enum Field
{
    /// <summary>Nothing that a round needs.</summary>
    None,
    Name,

    /// <summary>Several such columns are joined.</summary>
    Address,
    Latitude,
    Longitude,

    /// <summary>The time spent at the stop; minutes, unless the header or the cell names a unit.</summary>
    Service,
    From,
    Until,

    /// <summary>Both ends in one cell, such as 9:00-12:00; there may be several.</summary>
    Window,

    /// <summary>Several such columns are joined.</summary>
    Phone,

    /// <summary>Several such columns are joined.</summary>
    Note,
    Courier,

    /// <summary>Says "depot" in a depot's row, and "pickup" in a pickup's.</summary>
    Type,

    /// <summary>Both coordinates in one cell, the latitude first.</summary>
    LatLon,

    /// <summary>Both coordinates in one cell, the longitude first.</summary>
    LonLat,

    /// <summary>The day of the delivery, which must be the same in all rows.</summary>
    Date,

    /// <summary>The order's number, which joins a pickup to its drop-off. This and all below need vehicles.</summary>
    Order,

    /// <summary>In kilograms, unless the header or the cell names a unit.</summary>
    Weight,

    /// <summary>In cubic metres, likewise.</summary>
    Volume,
    Pieces,

    /// <summary>What its van must have. Several such columns are joined.</summary>
    Skills,

    /// <summary>From 0 to 100, or a word such as high.</summary>
    Priority,
}
