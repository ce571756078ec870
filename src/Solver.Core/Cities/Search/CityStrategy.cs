using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Problems;

namespace Solver.Core.Cities.Search;

/// <summary>One way to search a city. <see cref="CityRepertoire"/> lists them.</summary>
internal abstract class CityStrategy(CityPass pass) : Strategy<CityTools>
{
    protected CityEngine Engine => pass.Engine;

    protected CityKnowledge Knowledge => pass.Knowledge;

    protected WorkShare Share => pass.Share;

    protected TravelModel Model => pass.Engine.Model;

    protected Trip Trip => Model.Trip;
}
