namespace Solver.Days.Model;

/// <summary>The names of vans and skills, and the numbers of orders.</summary>
public static class Names
{
    /// <summary>Tells whether two of them are the same.</summary>
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;
}
