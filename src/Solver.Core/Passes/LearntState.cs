using Solver.Core.Cities;
using Solver.Core.Legs;

namespace Solver.Core.Passes;

/// <summary>What passes have learnt about one city: a few kilobytes from which any machine can carry on.</summary>
public sealed class LearntState
{
    private const byte FormatVersion = 1;

    private LearntState()
    {
    }

    /// <summary>The state before the first pass.</summary>
    public static LearntState Empty { get; } = new();

    /// <summary>The time of the best tour so far, in seconds.</summary>
    public long? BestTime { get; private init; }

    /// <summary>No tour is faster than this, in seconds.</summary>
    public long LowerBound { get; private init; }

    /// <summary>Whether the best tour is known to be optimal.</summary>
    public bool Proven => LowerBound >= BestTime;

    /// <summary>How much more search is worth here, relative to other inputs. See <see cref="SharingPolicy"/>.</summary>
    public double Promise { get; private init; } = 1;

    internal byte[] BestOrder { get; private init; } = [];

    /// <summary>The state that starts from a legal tour found elsewhere.</summary>
    public static LearntState FromTour(City city, Tour tour) =>
        new() { BestTime = tour.Time, BestOrder = new Trip(city).OrderOf(tour.Crossings) };

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static LearntState FromBytes(byte[] bytes) => bytes is [FormatVersion, ..]
        ? bytes.Length == 1 ? Empty : new() { BestTime = BitConverter.ToInt64(bytes, 1), BestOrder = bytes[9..] }
        : throw new InvalidDataException("The learnt state is of an unknown format.");

    /// <summary>The state in a versioned binary form.</summary>
    public byte[] ToBytes() => BestTime is { } time ? [FormatVersion, .. BitConverter.GetBytes(time), .. BestOrder] : [FormatVersion];

    /// <summary>The best of two states of the same city, for passes that ran side by side.</summary>
    public LearntState Merge(LearntState other) => BestTime is null || other.BestTime < BestTime ? other : this;
}
