using Solver.Core.Cities;
using Solver.Core.Legs;

namespace Solver.Core.Passes;

/// <summary>A city and the leg times that passes have worked out on it. It serves one pass at a time.</summary>
/// <remarks>Keeping it between passes only saves time: all that they need to carry on is in the learnt state.</remarks>
public sealed class Workspace(City city)
{
    /// <summary>The city.</summary>
    public City City => Trip.City;

    /// <summary>The memory that it holds, in bytes.</summary>
    public long Bytes => City.Lights.Length * 4L;

    internal Trip Trip { get; } = new(city);
}
