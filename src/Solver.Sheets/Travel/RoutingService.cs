namespace Solver.Sheets.Travel;

/// <summary>A service whose saved replies can be read.</summary>
public enum RoutingService
{
    Osrm,
    Openrouteservice,
    Valhalla,
}
