using System.Runtime.InteropServices;
using Solver.Core.Cities.Model;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Cities.Files;

/// <summary>The grammar and the rules of an input, with a message for each way to break them.</summary>
internal sealed class CityParser(string name, ReadOptions options) : LineParser(name, options)
{
    // These are made once, since each of millions of lines may name them.
    private static readonly Message ACrossing = new("city.crossing", "crossing");
    private static readonly Message GreenTime = new("city.greenTime", "the green time G");
    private static readonly Message RedTime = new("city.redTime", "the red time R");
    private static readonly Message CrossingTime = new("city.crossingTime", "the crossing time t");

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

    protected override Message? Expected => _part switch
    {
        Part.Size => new Message("city.sizeLine", "the city's size 'N M'"),
        Part.Depot => new Message("city.depotLine", "the depot 'sx sy'"),
        Part.CustomerCount => new Message("city.countLine", "the number of customers 'K'"),
        Part.Customers =>
            new Message("city.customerLine", $"customer {_customers.Count + 1} of {_customerCount} as 'x y'"),
        _ => _lightCount < _lights.Length ? new Message("city.lightLine", "a crossing 'i j G R t'") : null,
    };

    /// <summary>The city, once the whole file has been parsed.</summary>
    public City Finish()
    {
        if (_part != Part.Lights)
        {
            throw EndsEarly();
        }

        if (_lightCount < _lights.Length)
        {
            var first = MemoryMarshal.Cast<Light, uint>(_lights).IndexOf(0u);
            var missing = new Crossing((first / _columns) + 1, (first % _columns) + 1);
            var reason = new Message(
                "city.crossingMissing",
                $"crossing {missing} is missing: the file ends after {_lightCount} of the {_lights.Length} crossings "
                + $"of a {_rows}×{_columns} city");
            throw EndsEarly(reason.WithHint(first == _lightCount ? SeemsCutOff : null));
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
                TakeSize(numbers, count);
                break;
            case Part.Depot:
                RequireCount(count, 2);
                _depot = Place(numbers, new Message("city.depot", "the depot"));
                _part = Part.CustomerCount;
                break;
            case Part.CustomerCount:
                RequireCount(count, 1);
                _customerCount = InRange(
                    numbers[0], new Message("city.customerCount", "the number of customers K"), Rules.MaxCustomers);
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

    private void TakeSize(ReadOnlySpan<long> numbers, int count)
    {
        var hint = count == 1 ? new Message("city.isOutput", "an output starts so: was one given as an input?") : null;
        RequireCount(count, 2, hint);
        _rows = InRange(numbers[0], new Message("city.rows", "the number of rows N"), Rules.MaxSide);
        _columns = InRange(numbers[1], new Message("city.columns", "the number of columns M"), Rules.MaxSide);
        _part = Part.Depot;
    }

    private void TakeCustomer(ReadOnlySpan<long> numbers, int count)
    {
        var hint = count == 5 ? new Message("city.fewerCustomers", "are there fewer customers than K says?") : null;
        RequireCount(count, 2, hint);
        var customer = Place(numbers, new Message("city.customer", "customer"));
        if (customer == _depot)
        {
            throw Error(
                new Message(
                    "city.customerOnDepot", $"customer {customer} is on the depot; each needs a crossing of its own"));
        }

        if (_customers.Contains(customer))
        {
            throw Error(
                new Message(
                    "city.customerTwice", $"customer {customer} is listed twice; each needs a crossing of its own"));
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
            var cause = new Message(
                "city.complete", $"all {_lightCount} crossings of the {_rows}×{_columns} city are given");
            if (count == 5 && Fits(numbers, _rows, _columns))
            {
                cause = new Message(
                    "city.crossingAgain", $"crossing ({numbers[0]}, {numbers[1]}) is listed twice, and {cause}");
            }

            throw Error(new Message("city.extraLine", $"an extra line: {cause}"));
        }

        var hint = count == 2 && _lightCount == 0
            ? new Message("city.moreCustomers", "are there more customers than K says?")
            : null;
        RequireCount(count, 5, hint);
        var at = Place(numbers, ACrossing);
        var green = InRange(numbers[2], GreenTime, Rules.MaxLightSeconds);
        var red = InRange(numbers[3], RedTime, Rules.MaxLightSeconds);
        var cross = InRange(numbers[4], CrossingTime, Rules.MaxLightSeconds);
        if (cross > green)
        {
            throw Error(
                new Message(
                    "city.crossingTooSlow",
                    $"the crossing time t is {cross}, but must be 1 to the green time G, which is {green}"));
        }

        ref var light = ref _lights[((at.X - 1) * _columns) + at.Y - 1];
        if (light != default)
        {
            throw Error(new Message("city.crossingTwice", $"crossing {at} is listed twice; each has exactly one line"));
        }

        light = new Light(green, red, cross);
        _lightCount++;
    }

    private Crossing Place(ReadOnlySpan<long> numbers, Message what) => Fits(numbers, _rows, _columns)
        ? new Crossing((int)numbers[0], (int)numbers[1])
        : throw Outside(numbers, what);

    private BadFileException Outside(ReadOnlySpan<long> numbers, Message what)
    {
        var x = numbers[0];
        var y = numbers[1];
        Message? hint = null;
        if (x == 0 || y == 0)
        {
            hint = new Message("city.countedFromOne", "coordinates are counted from 1, not from 0");
        }
        else if (Fits(numbers, _columns, _rows))
        {
            hint = new Message("city.sidesSwapped", "are N and M swapped? N, the rows, comes first");
        }

        var outside = new Message(
            "city.outside", $"{what} ({x}, {y}) lies outside the city: rows are 1 to {_rows}, columns 1 to {_columns}");
        return Error(outside.WithHint(hint));
    }

    private static bool Fits(ReadOnlySpan<long> place, int rows, int columns) =>
        place[0] >= 1 && place[0] <= rows && place[1] >= 1 && place[1] <= columns;
}
