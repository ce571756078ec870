namespace Solver.Core.Cities;

/// <summary>The contest's constants and limits.</summary>
public static class Rules
{
    /// <summary>Seconds from one crossing to a neighbouring one.</summary>
    public const int StreetSeconds = 30;

    /// <summary>The most rows, and the most columns, of a city.</summary>
    public const int MaxSide = 3000;

    /// <summary>The most customers of a city.</summary>
    public const int MaxCustomers = 60;

    /// <summary>The longest green phase, red phase and crossing time, in seconds.</summary>
    public const int MaxLightSeconds = 1000;
}
