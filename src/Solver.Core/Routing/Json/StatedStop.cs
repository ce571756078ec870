using Solver.Core.Rounds;

namespace Solver.Core.Routing.Json;

/// <summary>A task or a break among <see cref="StatedTimes"/>.</summary>
/// <param name="Path">Where it is in the file, such as <c>jobs[3]</c>.</param>
/// <param name="Service">Its seconds.</param>
/// <param name="Windows">When it may begin.</param>
internal readonly record struct StatedStop(string Path, long Service, IReadOnlyList<TimeWindow> Windows);
