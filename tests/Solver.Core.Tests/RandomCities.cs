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
