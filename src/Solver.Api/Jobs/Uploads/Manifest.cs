using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Jobs.Uploads;

/// <summary>The names that an upload's job holds so far.</summary>
internal sealed class Manifest(UploadStart start, int mostInputs)
{
    private const int LongestName = 200;

    private readonly HashSet<string> _earlier = [.. start.Earlier.Select(input => input.Name)];
    private readonly List<string> _notices = [];

    private readonly Dictionary<string, string> _inputsByOutput = start.Earlier
        .DistinctBy(input => input.OutputName, OutputNames.Comparer)
        .ToDictionary(input => input.OutputName, input => input.Name, OutputNames.Comparer);

    public Upload Upload => start.Upload;

    public int Count { get; private set; } = start.Earlier.Count;

    public bool IsEmpty => Count == 0;

    public IReadOnlyList<string> Notices => _notices;

    /// <summary>The last input that was read, on its way into the store.</summary>
    public (string? Name, Task Task) Storing { get; private set; } = (null, Task.CompletedTask);

    /// <summary>
    /// A file's name as the job keeps it: without folders or control characters, and short enough for any disk.
    /// </summary>
    public static string NameOf(string path)
    {
        var letters = PlainText.Of(FileNames.Last(path)).EnumerateRunes().Reverse();
        var bytes = 0;
        return string.Concat(
            letters.TakeWhile(letter => (bytes += letter.Utf8SequenceLength) <= LongestName).Reverse());
    }

    /// <summary>Whether an earlier try of this upload brought that file in whole.</summary>
    public bool HasFromEarlier(string name) => _earlier.Contains(name);

    /// <summary>
    /// Stores an input after the one before it, and in the background, so that the link is never idle.
    /// </summary>
    public async Task StoreInTurnAsync(string name, Func<Task> store)
    {
        await Storing.Task;
        Storing = (name, Task.Run(store));
    }

    public void PassOver(string name)
    {
        if (_notices.Count < mostInputs)
        {
            _notices.Add($"{name}: passed over, since it is not an input");
        }
    }

    /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">
    /// The job cannot take that many more.
    /// </exception>
    public void DemandRoomFor(int inputs)
    {
        if (Count + inputs > mostInputs)
        {
            throw Refusals.TooLarge($"A job can hold at most {mostInputs} inputs.");
        }
    }

    public void Add()
    {
        DemandRoomFor(1);
        Count++;
    }

    public void Remove() => Count--;

    /// <exception cref="BadFileException">Another input has its output's name.</exception>
    public void ClaimOutputOf(string name)
    {
        var output = OutputNames.For(name);
        if (!_inputsByOutput.TryAdd(output, name))
        {
            throw new BadFileException(name, null, OutputNames.FindClash([_inputsByOutput[output], name])!);
        }
    }
}
