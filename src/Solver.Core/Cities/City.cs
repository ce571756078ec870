using System.Runtime.InteropServices;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Search;
using Solver.Core.Cities.Storage;
using Solver.Core.Problems;

namespace Solver.Core.Cities;

/// <summary>One input: a grid of lights, a depot and its customers. Always legal, and never changes.</summary>
public sealed class City : Problem
{
    /// <summary>The name of its kind of problem, in the store and the API.</summary>
    public const string KindName = "city";

    private readonly Light[] _lights;

    /// <summary>Makes a city. It keeps <paramref name="lights"/> (row by row), so do not change that array.</summary>
    /// <exception cref="ArgumentException">The city breaks the contest's rules.</exception>
    public City(int rows, int columns, Crossing depot, IEnumerable<Crossing> customers, Light[] lights)
    {
        Rows = rows;
        Columns = columns;
        Depot = depot;
        Customers = [.. customers];
        _lights = lights;
        if (FirstBrokenRule() is { } rule)
        {
            throw new ArgumentException(rule);
        }
    }

    /// <summary>The number of rows, N.</summary>
    public int Rows { get; }

    /// <summary>The number of columns, M.</summary>
    public int Columns { get; }

    /// <summary>Where every tour starts and ends.</summary>
    public Crossing Depot { get; }

    /// <summary>The customers, in the input's order.</summary>
    public IReadOnlyList<Crossing> Customers { get; }

    /// <summary>Every light, row by row.</summary>
    public ReadOnlySpan<Light> Lights => _lights;

    /// <inheritdoc/>
    public override ProblemKind Kind => CityKind.Instance;

    /// <inheritdoc/>
    public override ProblemSize Size => new(Customers.Count, Rows, Columns);

    /// <summary>The light at a crossing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crossing lies outside the city.</exception>
    public Light this[Crossing at] => Contains(at)
        ? _lights[((at.X - 1) * Columns) + at.Y - 1]
        : throw new ArgumentOutOfRangeException(nameof(at), $"{at} lies outside the {Rows}×{Columns} city.");

    /// <summary>Whether a crossing lies on the grid.</summary>
    public bool Contains(Crossing at) => at.X >= 1 && at.X <= Rows && at.Y >= 1 && at.Y <= Columns;

    /// <inheritdoc/>
    public override string? FindFault(ISolution solution) =>
        solution is Tour tour ? Replay.FindFault(this, tour)?.Reason : "it is no walk through a city";

    /// <inheritdoc/>
    public override IEnumerable<string> Explain(ISolution solution) => TourExplanation.Lines(this, (Tour)solution);

    /// <inheritdoc/>
    public override byte[] Pack() => PackedCity.Pack(this);

    internal override byte[] Pack(ISolution solution) => PackedWalk.Pack(((Tour)solution).Crossings);

    internal override Engine CreateEngine() => new CityEngine(this, CreateModel());

    internal GridModel CreateModel() => new(new GridTrip(this));

    private protected override byte[] ComputeHash() => PackedCity.Hash(this);

    private string? FirstBrokenRule()
    {
        if (Rows is < 1 or > Rules.MaxSide || Columns is < 1 or > Rules.MaxSide)
        {
            return $"A city has 1 to {Rules.MaxSide} rows and columns, not {Rows}×{Columns}.";
        }

        if (Customers.Count is < 1 or > Rules.MaxCustomers)
        {
            return $"A city has 1 to {Rules.MaxCustomers} customers, not {Customers.Count}.";
        }

        if (Customers.Append(Depot).Where(Contains).Distinct().Count() != Customers.Count + 1)
        {
            return "The depot and every customer need a crossing of their own inside the city.";
        }

        if (_lights.Length != Rows * Columns)
        {
            return $"A {Rows}×{Columns} city has {Rows * Columns} lights, not {_lights.Length}.";
        }

        var unset = MemoryMarshal.Cast<Light, uint>(Lights).IndexOf(0u);
        return unset < 0
            ? null
            : $"Crossing {new Crossing((unset / Columns) + 1, (unset % Columns) + 1)} has no light.";
    }
}
