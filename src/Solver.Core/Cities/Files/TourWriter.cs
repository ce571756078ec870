using Solver.Core.Cities;
using Solver.Core.Cities.Files;

namespace Solver.Core.Formats;

/// <summary>Writes an output in the contest's format.</summary>
public static class TourWriter
{
    /// <summary>Writes a tour's time and crossings, and leaves the stream open.</summary>
    public static void Write(Stream stream, Tour tour)
    {
        var writer = new NumberWriter(stream);
        writer.WriteLine(tour.Time);
        foreach (var crossing in tour.Crossings)
        {
            writer.WriteLine(crossing.X, crossing.Y);
        }

        writer.Flush();
    }
}
