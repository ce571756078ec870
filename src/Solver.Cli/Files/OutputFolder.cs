using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Routing.Json;

namespace Solver.Cli.Files;

/// <summary>The folder that a run keeps its tours in, one file for each input.</summary>
internal sealed class OutputFolder
{
    /// <summary>Holds the inputs that got their matrices from a router, for replaying their solutions.</summary>
    private const string WithMatrices = "with-matrices";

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

    /// <summary>Whether an input lacks its matrices, so that no solution of it can be replayed here.</summary>
    public static bool HasOnlyCoordinates(SourceFile input) => FileNames.IsJson(input.Name)
        && input.Read(stream => VroomInput.Read(stream, input.Path)).FindMissingMatrices(DateOnly.MinValue) is not null;

    public string PathOf(SourceFile input) => Path.Join(_folder, OutputNames.For(input.Name));

    /// <summary>Keeps a copy of an input that has got its matrices, and gives its path.</summary>
    /// <exception cref="UsageException">The copy would replace the input itself.</exception>
    public string KeepWithMatrices(SourceFile input, Action<Stream> write)
    {
        var name = $"{Path.GetFileNameWithoutExtension(Path.GetFileNameWithoutExtension(PathOf(input)))}.json";
        var path = Path.Join(_folder, WithMatrices, name);
        if (Folders.FirstAmong([input], [Path.GetFullPath(path)]) is not null)
        {
            throw new UsageException(
                $"{input.Path} would be replaced by a copy with its matrices; choose another --out");
        }

        Folders.Prepare(Path.Join(_folder, WithMatrices));
        AtomicFile.Write(path, write);
        return path;
    }

    /// <summary>Whether an input can be read, and its file holds a legal tour of it.</summary>
    public bool HoldsLegalTour(SourceFile input)
    {
        try
        {
            return ReadEarlier(input, input.ReadProblem()) is not null;
        }
        catch (BadFileException)
        {
            return false;
        }
    }

    /// <summary>The tour that an earlier run left, or null if there is none.</summary>
    /// <exception cref="BadFileException">There is a file, but it holds no legal tour of this problem.</exception>
    public ISolution? ReadEarlier(SourceFile input, Problem? problem) =>
        File.Exists(PathOf(input)) ? FileFinder.Find(PathOf(input))[0].ReadSolution(problem) : null;

    /// <summary>
    /// Saves a tour unless one as good is there that replays as legal, even if other commands write to the folder at
    /// the same time.
    /// </summary>
    /// <param name="input">Whose tour it is.</param>
    /// <param name="tour">A legal tour.</param>
    /// <param name="problem">
    /// The input's problem if it is at hand. If not, it is read only if the file claims to be as good.
    /// </param>
    /// <returns>The score of the tour that the file now holds.</returns>
    /// <exception cref="IOException">It cannot be written; the earlier file is whole.</exception>
    public Score SaveIfBetter(SourceFile input, ISolution tour, Problem? problem = null)
    {
        Score? standing = null;
        AtomicFile.WriteIf(
            PathOf(input),
            isWanted: () => (standing = LegalScoreUpTo(input, tour.Score, problem)) is null,
            stream => FileKinds.WriteSolution(stream, tour));
        return standing ?? tour.Score;
    }

    /// <summary>Writes a legal earlier tour again, with the same route, if its file is out of date.</summary>
    /// <exception cref="IOException">It cannot be written; the earlier file is whole.</exception>
    public void Refresh(SourceFile input, ISolution earlier, Problem problem)
    {
        if (problem.IsOutdated(earlier))
        {
            SaveIfBetter(input, problem.Restate(earlier), problem);
        }
    }

    /// <summary>
    /// How an input stands that this run never got to: with the time that its file claims, if that has the form
    /// of a tour. There was no time to read the input, so <paramref name="note"/> is told that it is unchecked.
    /// </summary>
    public InputStatus WithEarlierTour(SourceFile input, InputStatus status, Action<string> note)
    {
        if (ReadUnchecked(input) is not { } earlier)
        {
            return status;
        }

        note($"{input.Name}: this run did not get to it; the earlier {PathOf(input)} stands, but was not checked");
        var standing = status.WithBest(earlier.Score) with { TimeIsCost = earlier.TimeIsCost };
        return standing with { State = InputState.Finished, LowerBound = null, Error = null };
    }

    /// <summary>
    /// The file's score, if it is a legal tour that is better than <paramref name="score"/>, or as good and up to date.
    /// </summary>
    private Score? LegalScoreUpTo(SourceFile input, Score score, Problem? problem)
    {
        if (ReadUnchecked(input) is not { } earlier || earlier.Score > score)
        {
            return null;
        }

        // Only the service has such an input's matrices, so an earlier file may be of other stops for all we know.
        if (problem is null && HasOnlyCoordinates(input))
        {
            return null;
        }

        problem ??= input.ReadProblem();
        if (problem.FindFault(earlier) is not null)
        {
            return null;
        }

        // A file need not state all of its score.
        var restated = problem.Restate(earlier);
        var stands = restated.Score < score || (restated.Score == score && !problem.IsOutdated(earlier));
        return stands ? restated.Score : null;
    }

    private ISolution? ReadUnchecked(SourceFile input)
    {
        try
        {
            return ReadEarlier(input, problem: null);
        }
        catch (BadFileException)
        {
            return null;
        }
    }
}
