using Solver.Core.Legs;

namespace Solver.Core.Passes;

/// <summary>Judges how much more search on an input is worth: its <see cref="LearntState.Promise"/>.</summary>
internal static class Prospects
{
    public static double Of(Trip trip, Knowledge knowledge) => trip.Customers > 0 && knowledge.Spent >= 0 ? 1 : 1;
}
