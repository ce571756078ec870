using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Cities;
using Solver.Core.Formats;

namespace Solver.Cli.Files;

/// <summary>The folder that a run keeps its tours in, one file for each input.</summary>
internal sealed class OutputFolder
{
    private readonly string _folder;

    /// <summary>Makes the folder if need be.</summary>
    /// <exception cref="UsageException">A tour would replace one of the inputs.</exception>
    /// <exception cref="IOException">The folder cannot be written.</exception>
    public OutputFolder(string folder, IReadOnlyList<SourceFile> inputs)
    {
        _folder = folder;
        var outputs = inputs.Select(input => Path.GetFullPath(PathOf(input))).ToHashSet(OutputNames.Comparer);
        if (Folders.FirstAmong(inputs, outputs) is { } lost)
        {
            throw new UsageException($"{lost.Path} is given as an input, but a tour would replace it; leave it out");
        }

        Folders.Prepare(folder);
    }

    public string PathOf(SourceFile input) => Path.Join(_folder, OutputNames.For(input.Name));

    /// <summary>The tour that an earlier run left, or null if there is none.</summary>
    /// <exception cref="BadFileException">There is a file, but it holds no legal tour of this city.</exception>
    public Tour? ReadEarlier(SourceFile input, City? city) =>
        File.Exists(PathOf(input)) ? FileFinder.Find(PathOf(input))[0].ReadTour(city) : null;

    /// <summary>
    /// Saves a tour unless a legal one as fast is there, even if other commands write to the folder at the same time.
    /// </summary>
    /// <param name="input">Whose tour it is.</param>
    /// <param name="tour">A legal tour.</param>
    /// <param name="city">
    /// The input's city if it is at hand. If not, it is read only if the file claims to be as fast.
    /// </param>
    /// <returns>The time of the tour that the file now holds.</returns>
    /// <exception cref="IOException">It cannot be written; the earlier file is whole.</exception>
    public long SaveIfBetter(SourceFile input, Tour tour, City? city = null)
    {
        long? standing = null;
        AtomicFile.WriteIf(
            PathOf(input),
            isWanted: () => (standing = LegalTimeUpTo(input, tour.Time, city)) is null,
            stream => TourWriter.Write(stream, tour));
        return standing ?? tour.Time;
    }

    /// <summary>
    /// How an input stands that this run never got to: with the time that its file claims, if that has the form
    /// of a tour. There was no time to read the city, so <paramref name="note"/> is told that it is unchecked.
    /// </summary>
    public InputStatus WithEarlierTour(SourceFile input, InputStatus status, Action<string> note)
    {
        if (ReadUnchecked(input) is not { } earlier)
        {
            return status;
        }

        note($"{input.Name}: this run did not get to it; the earlier {PathOf(input)} stands, but was not checked");
        return status with { State = InputState.Finished, BestTime = earlier.Time, LowerBound = null, Error = null };
    }

    /// <summary>The file's time, if it is a legal tour that takes no longer than <paramref name="time"/>.</summary>
    private long? LegalTimeUpTo(SourceFile input, long time, City? city) =>
        ReadUnchecked(input) is { } earlier
        && earlier.Time <= time
        && Replay.FindFault(city ?? input.ReadCity(), earlier) is null
            ? earlier.Time
            : null;

    private Tour? ReadUnchecked(SourceFile input)
    {
        try
        {
            return ReadEarlier(input, city: null);
        }
        catch (BadFileException)
        {
            return null;
        }
    }
}
