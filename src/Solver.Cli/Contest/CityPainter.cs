using System.Xml.Linq;
using Solver.Cli.Pictures;
using Solver.Core.Cities;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Roads;

namespace Solver.Cli.Contest;

/// <summary>Draws a city's tour.</summary>
internal sealed class CityPainter : IPainter
{
    public (XElement Picture, string Subject)? Draw(
        Problem problem, SourceFile input, SourceFile output, RoadServices? roads, CancellationToken stop)
    {
        if (problem is not City city)
        {
            return null;
        }

        var tour = output.ReadTour(city, stop);
        return (new TourPicture(input.Name, city, tour).Draw(), $"a tour of {tour.Time} s");
    }
}
