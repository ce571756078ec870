using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>A task, or a vehicle's start or end, as one type of vehicle meets it.</summary>
/// <param name="Place">Its row and column, or <see cref="Roads.Nowhere"/>.</param>
/// <param name="Windows">When its work may begin.</param>
/// <param name="Setup">In seconds.</param>
/// <param name="Service">In seconds.</param>
internal readonly record struct StopTerms(int Place, Windows Windows, int Setup, int Service)
{
    /// <summary>The seconds of setup and service for a vehicle that comes from some place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WorkAfter(int place) => Service + (place == Place ? 0 : Setup);
}
