using System.Security.Cryptography;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Problems;

namespace Solver.Core.Cities;

/// <summary>
/// The problem of a re-plan: from a crossing at some time, past some of a city's customers, to its depot. Hashing the
/// city would take longer than a short search, so it has a random hash, and cannot be stored.
/// </summary>
internal sealed class RestOfTour(City city, Crossing from, int leaveTime, Crossing[] customers) : Problem
{
    public override ProblemKind Kind => city.Kind;

    public override ProblemSize Size => city.Size with { Customers = customers.Length };

    /// <summary>All its engines share one, since the first estimate of a large city's legs is dear.</summary>
    public GridModel Model { get; } = new(new GridTrip(city, from, leaveTime, customers));

    public override string? FindFault(ISolution solution)
    {
        var walk = ((Tour)solution).Crossings;
        var keepsToStreets = walk.Zip(walk.Skip(1)).All(street => street.First.StreetsTo(street.Second) == 1);
        if (walk[0] != from || walk[^1] != city.Depot || !keepsToStreets || customers.Except(walk).Any())
        {
            return "it is no walk past the customers to the depot";
        }

        var arrival = Replay.Visits(city, walk, leaveTime).Last().Arrival;
        return arrival == solution.Time ? null : $"it claims {solution.Time} s but takes {arrival} s";
    }

    public override byte[] Pack() => throw NeverStored();

    internal override byte[] Pack(ISolution solution) => throw NeverStored();

    internal override Engine CreateEngine() => new CityEngine(this, Model);

    private protected override byte[] ComputeHash() => RandomNumberGenerator.GetBytes(SHA256.HashSizeInBytes);

    private static InvalidOperationException NeverStored() => new("The rest of a tour is never stored.");
}
