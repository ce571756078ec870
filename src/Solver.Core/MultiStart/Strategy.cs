using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.MultiStart;

/// <summary>
/// One way to search. The pass starts it again and again, ever wider, on any free thread.
/// </summary>
/// <typeparam name="TTools">What each thread works with.</typeparam>
internal abstract class Strategy<TTools>
    where TTools : SearchTools
{
    /// <summary>One start. It reads nothing that other starts change, so it may run beside them.</summary>
    public delegate Finding Start(TTools tools);

    /// <summary>What its <see cref="Track"/> is kept under. A value once released is never changed.</summary>
    public abstract int Id { get; }

    /// <summary>The width of its first start.</summary>
    public virtual int FirstWidth => Starts.FirstWidth;

    /// <summary>By how much it widens from start to start.</summary>
    public virtual int Growth => Starts.Growth;

    /// <summary>It widens no further than this, however much time and memory there is.</summary>
    public virtual int MostWidth => int.MaxValue;

    /// <summary>Whether its starts depend on chance, so that running several of one width makes sense.</summary>
    public virtual bool IsRandom => true;

    /// <summary>Whether a start carries on where one that was cut short stopped, so that any time is of use.</summary>
    public virtual bool CarriesOn => false;

    /// <summary>Its claim on the time, relative to the others'; 0 if it does not suit the trip.</summary>
    public abstract double Weight { get; }

    /// <summary>Prepares a start. The knowledge does not change during this call.</summary>
    public abstract Start Plan(int width, Random random);
}
