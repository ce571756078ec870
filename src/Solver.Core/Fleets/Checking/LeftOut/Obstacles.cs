namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>What keeps a vehicle from serving some tasks in some order.</summary>
[Flags]
internal enum Obstacles
{
    /// <summary>Nothing does.</summary>
    None = 0,

    Capacity = 1 << 0,

    /// <summary>A task's windows, or the end of the shift.</summary>
    Time = 1 << 1,

    Breaks = 1 << 2,
    MaxTasks = 1 << 3,
    MaxTravelTime = 1 << 4,
    MaxDistance = 1 << 5,
    MaxDuration = 1 << 6,
    NoWay = 1 << 7,

    /// <summary>Not every timetable was tried, so one may exist that meets none of the obstacles.</summary>
    Unproven = 1 << 8,
}
