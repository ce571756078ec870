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

    /// <summary>Says "depot" in the depot's row.</summary>
    Type,

    /// <summary>Both coordinates in one cell, the latitude first.</summary>
    LatLon,

    /// <summary>Both coordinates in one cell, the longitude first.</summary>
    LonLat,

    /// <summary>The day of the delivery, which must be the same in all rows.</summary>
    Date,
}
