using Solver.Core.Cities;

namespace Solver.Core.Formats;

public sealed partial class SourceFile
{
    /// <summary>Reads it as a city, whatever its name.</summary>
    /// <exception cref="BadFileException">It is illegal, or cannot be read.</exception>
    public City ReadCity(ReadOptions? options = null, CancellationToken cancellation = default) =>
        Read(stream => CityReader.Read(stream, Path, options, cancellation));

    /// <summary>Reads it as a tour, and replays it if a city is given.</summary>
    /// <exception cref="BadFileException">It is illegal, or cannot be read.</exception>
    public Tour ReadTour(City? city, CancellationToken cancellation = default) =>
        Read(stream => TourReader.Read(stream, Path, city, cancellation));
}
