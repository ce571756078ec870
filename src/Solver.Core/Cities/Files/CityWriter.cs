using Solver.Core.Cities;
using Solver.Core.Cities.Files;

namespace Solver.Core.Formats;

/// <summary>Writes an input in the contest's format.</summary>
public static class CityWriter
{
    /// <summary>Writes a city, its crossings row by row, and leaves the stream open.</summary>
    public static void Write(Stream stream, City city)
    {
        var writer = new NumberWriter(stream);
        writer.WriteLine(city.Rows, city.Columns);
        writer.WriteLine(city.Depot.X, city.Depot.Y);
        writer.WriteLine(city.Customers.Count);
        foreach (var customer in city.Customers)
        {
            writer.WriteLine(customer.X, customer.Y);
        }

        for (var index = 0; index < city.Lights.Length; index++)
        {
            var (row, column) = Math.DivRem(index, city.Columns);
            var light = city.Lights[index];
            writer.WriteLine(row + 1, column + 1, light.Green, light.Red, light.Cross);
        }

        writer.Flush();
    }
}
