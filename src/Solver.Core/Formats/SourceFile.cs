using Solver.Core.Messages;
using Solver.Core.Problems;

namespace Solver.Core.Formats;

/// <summary>A file on disk or in an archive. It can be opened any number of times, from any thread.</summary>
/// <param name="path">Where the user finds it, such as <c>set.zip/input/input_1.txt</c>.</param>
/// <param name="size">Its bytes; in an archive, once unpacked.</param>
/// <param name="open">Opens it.</param>
public sealed partial class SourceFile(string path, long size, Func<Stream> open)
{
    /// <summary>Where the user finds it, such as <c>set.zip/input/input_1.txt</c>. Errors name it so.</summary>
    public string Path { get; } = path;

    /// <summary>Its name without any folder.</summary>
    public string Name => FileNames.Last(Path);

    /// <summary>Its bytes; in an archive, once unpacked.</summary>
    public long Size { get; } = size;

    /// <summary>Why it will not be opened, if that is known beforehand.</summary>
    public BadFileException? Refusal { get; private init; }

    /// <summary>A file that stands in a list only to be reported; opening it throws the refusal.</summary>
    public static SourceFile Refused(BadFileException refusal) =>
        new(refusal.File, 0, () => throw refusal) { Refusal = refusal };

    /// <summary>Opens it for reading.</summary>
    /// <exception cref="BadFileException">It is refused, or cannot be opened.</exception>
    public Stream Open()
    {
        try
        {
            return open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw Unreadable(error);
        }
    }

    /// <summary>Reads it as an input, of the kind that its name and its content tell.</summary>
    /// <exception cref="BadFileException">It is illegal, or cannot be read.</exception>
    public Problem ReadProblem(ReadOptions? options = null, CancellationToken cancellation = default) =>
        Read(stream => FileKinds.ReadProblem(stream, Path, options, cancellation));

    /// <summary>Reads it as an output of any kind, and replays it if a problem is given.</summary>
    /// <exception cref="BadFileException">It is illegal, or cannot be read.</exception>
    public ISolution ReadSolution(Problem? problem, CancellationToken cancellation = default) =>
        Read(stream => FileKinds.ReadSolution(stream, Path, problem, cancellation));

    /// <summary>Reads it as an output of some kind, whatever its name, and does not replay it.</summary>
    /// <exception cref="BadFileException">It holds no such solution, or cannot be read.</exception>
    public ISolution ReadUnchecked(ProblemKind kind) =>
        Read(stream => kind.ReadSolution(stream, Path, problem: null, CancellationToken.None));

    /// <summary>Reads it in any other way.</summary>
    /// <exception cref="BadFileException">It cannot be read.</exception>
    public T Read<T>(Func<Stream, T> read)
    {
        using var stream = Open();
        try
        {
            return read(stream);
        }
        catch (IOException error)
        {
            throw Unreadable(error);
        }
    }

    private BadFileException Unreadable(Exception error)
    {
        var cause = error switch
        {
            UnauthorizedAccessException => new Message("file.permissionDenied", "permission denied"),
            InvalidDataException => Message.Of(error, new Message("file.damaged", "it is damaged")),
            _ => Message.Of(error),
        };
        return new BadFileException(Path, null, new Message("file.unreadable", $"cannot be read: {cause}"));
    }
}
