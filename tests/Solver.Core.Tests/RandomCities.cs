using Solver.Core.Cities;

namespace Solver.Core.Tests;

/// <summary>Random cities for property tests, with the lights that break careless arithmetic.</summary>
internal static class RandomCities
{
    /// <summary>Checks a property on the same inputs in every run; a failure names the seed of its input.</summary>
    public static void ForAll(int count, Action<Random> property)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception exception)
            {
                throw new InvalidOperationException($"The property fails with seed {seed}.", exception);
            }
        }
    }

    /// <summary>A city of at most the given size; a third of them have a single row or column.</summary>
    public static City Any(Random random, int mostSide, int mostCustomers)
    {
        var (rows, columns) = random.Next(6) switch
        {
            0 => (1, random.Next(2, mostSide + 1)),
            1 => (random.Next(2, mostSide + 1), 1),
            _ => (random.Next(2, mostSide + 1), random.Next(2, mostSide + 1)),
        };
        return Of(random, rows, columns, random.Next(1, Math.Min(mostCustomers, (rows * columns) - 1) + 1));
    }

    public static City Of(Random random, int rows, int columns, int customers, Func<Random, Light>? light = null)
    {
        light ??= AnyKindOfLight(random);
        var stops = new HashSet<Crossing>();
        while (stops.Count <= customers)
        {
            stops.Add(new Crossing(random.Next(1, rows + 1), random.Next(1, columns + 1)));
        }

        Light[] lights = [.. Enumerable.Range(0, rows * columns).Select(_ => light(random))];
        return new City(rows, columns, stops.First(), stops.Skip(1), lights);
    }

    /// <summary>A city whose stops lie in a few tight groups, the depot in one of them or alone.</summary>
    public static City Grouped(Random random, int side, int groups, int customers, Func<Random, Light>? light = null)
    {
        Crossing Anywhere() => new(random.Next(1, side - 1), random.Next(1, side - 1));
        Crossing[] corners = [.. Enumerable.Range(0, groups).Select(_ => Anywhere())];
        var reach = (int)Math.Sqrt(customers / groups) + 2;
        var stops = new HashSet<Crossing>(random.Next(2) == 0 ? [Anywhere()] : []);
        while (stops.Count <= customers)
        {
            var (x, y) = corners[stops.Count % groups];
            stops.Add(new(Math.Min(side, x + random.Next(reach)), Math.Min(side, y + random.Next(reach))));
        }

        return new City(side, side, stops.First(), stops.Skip(1), Of(random, side, side, 1, light).Lights.ToArray());
    }

    /// <summary>Waits are so rare that real legs lie right on their bounds, and show any that is too high.</summary>
    public static Light NearlyGreen(Random random) => new(1000, 1, random.Next(1, 200));

    public static Light Uniform(Random random) => UpTo(random, 1000);

    private static Func<Random, Light> AnyKindOfLight(Random random)
    {
        var same = UpTo(random, 12);
        return random.Next(7) switch
        {
            0 => _ => same,
            1 => next => UpTo(next, 3),
            2 => next => UpTo(next, 60),
            3 => next => next.Next(1, 1001) is var green ? new Light(green, next.Next(1, 1001), green) : default,
            4 => next => next.Next(3) == 0 ? new Light(1000, 1000, 1000) : new Light(1, 1, 1),
            5 => next => new Light(next.Next(10, 1001), next.Next(1, 1001), next.Next(1, 11)),
            _ => Uniform,
        };
    }

    private static Light UpTo(Random random, int most)
    {
        var green = random.Next(1, most + 1);
        return new Light(green, random.Next(1, most + 1), random.Next(1, green + 1));
    }
}
