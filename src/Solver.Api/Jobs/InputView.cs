using Solver.Core.Batches;
using Solver.Core.Messages;

namespace Solver.Api.Contracts;

/// <summary>One input of a job. Tour times are seconds.</summary>
/// <param name="Number">Its place in the job, from 1; names it in routes.</param>
/// <param name="Name">The file's name.</param>
/// <param name="OutputName">The name of its tour's file.</param>
/// <param name="State">Where it stands.</param>
/// <param name="Rows">The rows of a city, or of all a fleet's matrices, once it is read.</param>
/// <param name="Columns">The columns of a city, or of a fleet's widest matrix, once it is read.</param>
/// <param name="Customers">The number of customers, jobs or tasks, once it is read.</param>
/// <param name="FirstTime">The time of its first tour, or of the one that replaced a large city's stopgap.</param>
/// <param name="BestTime">The time of its best tour.</param>
/// <param name="LowerBound">No tour is faster than this.</param>
/// <param name="Proven">Whether the best tour is known to be optimal.</param>
/// <param name="Error">Why it failed; for an illegal file, as "name:line: cause".</param>
/// <param name="ErrorLine">The line at fault in an illegal file.</param>
/// <param name="Passes">How many passes have ended on it.</param>
/// <param name="Work">The units of search that they did.</param>
/// <param name="SpentSeconds">The wall time that they took.</param>
public sealed record InputView(
    int Number,
    string Name,
    string OutputName,
    InputState State,
    int? Rows,
    int? Columns,
    int? Customers,
    long? FirstTime,
    long? BestTime,
    long? LowerBound,
    bool Proven,
    string? Error,
    long? ErrorLine,
    int Passes,
    long Work,
    double SpentSeconds)
{
    /// <summary>
    /// The search since its best tour was found, summed over the threads of the passes that have ended.
    /// </summary>
    public double SecondsSinceGain { get; init; }

    /// <summary>How many independent starts reached its best tour's time.</summary>
    public int StartsAtBest { get; init; }

    /// <summary>The periods of its travel times, if it is a round. Its jobs are its customers.</summary>
    public int? Periods { get; init; }

    /// <summary>
    /// How many jobs or tasks its best tour leaves out. The times here are of tours that leave out that many.
    /// </summary>
    public int Unassigned { get; init; }

    /// <summary>The kind of its error; set exactly if it has one.</summary>
    public InputFailure? Failure { get; init; }

    /// <summary>The seconds on the road of a round's best tour, which decide between tours of one time.</summary>
    public long? BestDriving { get; init; }

    /// <summary>Its kind of problem, such as "city", "round" or "fleet", once it is read.</summary>
    public string? Kind { get; init; }

    /// <summary>
    /// Set if its kind ranks solutions in a way of its own. Of two solutions, the one whose key sorts first is better.
    /// </summary>
    public string? BestSortKey { get; init; }

    /// <summary>Whether its first time, its best time and those in its history are costs, and not seconds.</summary>
    public bool TimeIsCost { get; init; }

    /// <summary>Its error with a code and arguments, for translating.</summary>
    public Message? ErrorMessage { get; init; }
}
