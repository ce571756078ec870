using Solver.Cli.Shell;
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

    /// <summary>Replaces the input's file in one step.</summary>
    /// <exception cref="IOException">It cannot be written; the earlier file is whole.</exception>
    public void Save(SourceFile input, Tour tour) =>
        AtomicFile.Write(PathOf(input), stream => TourWriter.Write(stream, tour));

    /// <summary>
    /// Saves a tour unless a legal one as fast is there. The city is read only if the file claims to be.
    /// </summary>
    /// <returns>The time of the tour that the file now holds.</returns>
    public long SaveIfBetter(SourceFile input, Tour tour)
    {
        try
        {
            if (ReadEarlier(input, city: null) is { } earlier
                && earlier.Time <= tour.Time
                && Replay.FindFault(input.ReadCity(), earlier) is null)
            {
                return earlier.Time;
            }
        }
        catch (BadFileException)
        {
            // What is there cannot be shown to be a tour, so any tour beats it.
        }

        Save(input, tour);
        return tour.Time;
    }
}
