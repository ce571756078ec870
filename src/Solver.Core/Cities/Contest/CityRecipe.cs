using Solver.Core.Cities;

namespace Solver.Core.Contest;

/// <summary>What <see cref="CityGenerator"/> makes. One row, or one column, gives a one-street city.</summary>
/// <param name="Rows">N.</param>
/// <param name="Columns">M.</param>
/// <param name="Customers">K.</param>
/// <param name="Lights">How the lights are drawn.</param>
/// <param name="Layout">Where the depot and the customers lie.</param>
public sealed record CityRecipe(
    int Rows, int Columns, int Customers, LightKind Lights = LightKind.Uniform, Layout Layout = Layout.Scatter)
{
    /// <summary>Why no legal city fits this recipe, or null if one does.</summary>
    public string? FindFault()
    {
        if (Rows is < 1 or > Rules.MaxSide || Columns is < 1 or > Rules.MaxSide)
        {
            return $"a city has 1 to {Rules.MaxSide} rows and columns, not {Rows}×{Columns}";
        }

        if (Customers is < 1 or > Rules.MaxCustomers)
        {
            return $"a city has 1 to {Rules.MaxCustomers} customers, not {Customers}";
        }

        if (Customers >= Rows * Columns)
        {
            return $"a {Rows}×{Columns} city has room for {(Rows * Columns) - 1} customers, not {Customers}";
        }

        return Enum.IsDefined(Lights) && Enum.IsDefined(Layout) ? null : "the kind of lights or the layout is unknown";
    }
}
