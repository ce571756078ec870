using System.Runtime.InteropServices;
using Solver.Core.Cities.Model;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Cities.Files;

/// <summary>The grammar and the rules of an input, with a message for each way to break them.</summary>
internal sealed class CityParser(string name, ReadOptions options) : LineParser(name, options)
{
    private readonly List<Crossing> _customers = [];
    private Part _part;
    private int _rows;
    private int _columns;
    private Crossing _depot;
    private int _customerCount;
    private Light[] _lights = [];
    private int _lightCount;
    private CleanLights? _cleanLights;

    private enum Part
    {
        Size,
        Depot,
        CustomerCount,
        Customers,
        Lights,
    }

    protected override string? Expected => _part switch
    {
        Part.Size => "the city's size 'N M'",
        Part.Depot => "the depot 'sx sy'",
        Part.CustomerCount => "the number of customers 'K'",
        Part.Customers => $"customer {_customers.Count + 1} of {_customerCount} as 'x y'",
        _ => _lightCount < _lights.Length ? "a crossing 'i j G R t'" : null,
    };

    /// <summary>The city, once the whole file has been parsed.</summary>
    public City Finish()
    {
        if (_part != Part.Lights)
        {
            throw EndsEarly($"the file ends early, as if cut off; expected {Expected}");
        }

        if (_lightCount < _lights.Length)
        {
            var first = MemoryMarshal.Cast<Light, uint>(_lights).IndexOf(0u);
            var missing = new Crossing((first / _columns) + 1, (first % _columns) + 1);
            var hint = first == _lightCount ? "; the file seems cut off" : "";
            throw EndsEarly(
                $"crossing {missing} is missing: the file ends after {_lightCount} of the {_lights.Length} crossings "
                + $"of a {_rows}×{_columns} city{hint}");
        }

        return new City(_rows, _columns, _depot, _customers, _lights);
    }

    protected override int TakeCleanLines(ReadOnlySpan<byte> text)
    {
        var (lines, bytes) = _cleanLights?.Take(text) ?? default;
        if (lines > 0)
        {
            _lightCount += lines;
            Line += lines;
            LastFilledLine = Line - 1;
        }

        return bytes;
    }

    protected override void Take(ReadOnlySpan<long> numbers, int count)
    {
        switch (_part)
        {
            case Part.Size:
                RequireCount(count, 2, count == 1 ? "an output starts so: was one given as an input?" : null);
                _rows = InRange(numbers[0], "the number of rows N", Rules.MaxSide);
                _columns = InRange(numbers[1], "the number of columns M", Rules.MaxSide);
                _part = Part.Depot;
                break;
            case Part.Depot:
                RequireCount(count, 2);
                _depot = Place(numbers, "the depot");
                _part = Part.CustomerCount;
                break;
            case Part.CustomerCount:
                RequireCount(count, 1);
                _customerCount = InRange(numbers[0], "the number of customers K", Rules.MaxCustomers);
                _part = Part.Customers;
                break;
            case Part.Customers:
                TakeCustomer(numbers, count);
                break;
            default:
                TakeLight(numbers, count);
                break;
        }
    }

    private void TakeCustomer(ReadOnlySpan<long> numbers, int count)
    {
        RequireCount(count, 2, count == 5 ? "are there fewer customers than K says?" : null);
        var customer = Place(numbers, "customer");
        if (customer == _depot)
        {
            throw Error($"customer {customer} is on the depot; each needs a crossing of its own");
        }

        if (_customers.Contains(customer))
        {
            throw Error($"customer {customer} is listed twice; each needs a crossing of its own");
        }

        _customers.Add(customer);
        if (_customers.Count == _customerCount)
        {
            _lights = AllocateLights();
            _cleanLights = new CleanLights(_rows, _columns, _lights);
            _part = Part.Lights;
        }
    }

    private Light[] AllocateLights()
    {
        try
        {
            return HugePages.For(new Light[_rows * _columns]);
        }
        catch (OutOfMemoryException exception)
        {
            var needed = MemoryNeed.Of(GridModel.CostsOf(_rows * _columns).Memory);
            throw MemoryNeed.Unmet(PlainText.Of(Name), needed, exception);
        }
    }

    private void TakeLight(ReadOnlySpan<long> numbers, int count)
    {
        if (_lightCount == _lights.Length)
        {
            var again = count == 5 && Fits(numbers, _rows, _columns)
                ? $"crossing ({numbers[0]}, {numbers[1]}) is listed twice, and "
                : "";
            throw Error($"an extra line: {again}all {_lightCount} crossings of the {_rows}×{_columns} city are given");
        }

        RequireCount(count, 5, count == 2 && _lightCount == 0 ? "are there more customers than K says?" : null);
        var at = Place(numbers, "crossing");
        var green = InRange(numbers[2], "the green time G", Rules.MaxLightSeconds);
        var red = InRange(numbers[3], "the red time R", Rules.MaxLightSeconds);
        var cross = InRange(numbers[4], "the crossing time t", Rules.MaxLightSeconds);
        if (cross > green)
        {
            throw Error($"the crossing time t is {cross}, but must be 1 to the green time G, which is {green}");
        }

        ref var light = ref _lights[((at.X - 1) * _columns) + at.Y - 1];
        if (light != default)
        {
            throw Error($"crossing {at} is listed twice; each has exactly one line");
        }

        light = new Light(green, red, cross);
        _lightCount++;
    }

    private Crossing Place(ReadOnlySpan<long> numbers, string what)
    {
        var x = numbers[0];
        var y = numbers[1];
        if (Fits(numbers, _rows, _columns))
        {
            return new Crossing((int)x, (int)y);
        }

        var hint = x == 0 || y == 0 ? "; coordinates are counted from 1, not from 0"
            : Fits(numbers, _columns, _rows) ? "; are N and M swapped? N, the rows, comes first"
            : "";
        throw Error($"{what} ({x}, {y}) lies outside the city: rows are 1 to {_rows}, columns 1 to {_columns}{hint}");
    }

    private static bool Fits(ReadOnlySpan<long> place, int rows, int columns) =>
        place[0] >= 1 && place[0] <= rows && place[1] >= 1 && place[1] <= columns;
}
