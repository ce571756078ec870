using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Cli.Files;

/// <summary>The outputs that lie in a folder or an archive, looked up by their inputs.</summary>
internal sealed class OutputSet
{
    private readonly string _path;
    private readonly ILookup<string, SourceFile> _byStem;
    private readonly BadFileException? _refusal;

    /// <exception cref="BadFileException">The outputs are still in an archive that is not read.</exception>
    public OutputSet(string path)
    {
        var files = FileFinder.Find(path);
        if (files.Where(file => !FileNames.IsNotes(file.Name)).ToList() is [var only]
            && OtherArchives.RefusalOf(only.Path) is { } packed)
        {
            throw packed;
        }

        _path = path;
        _byStem = files.ToLookup(file => FileNames.Stem(file.Name), OutputNames.Comparer);
        _refusal = files.FirstOrDefault(file => file.Path == path)?.Refusal;
    }

    /// <summary>Whether a file here is named as the input's output.</summary>
    public bool Has(SourceFile input) => Candidates(input).Any();

    /// <summary>The input's output. Of several files with its name, the one highest in the folder counts.</summary>
    /// <exception cref="BadFileException">There is none, or there are two.</exception>
    public SourceFile For(SourceFile input)
    {
        var highest = Candidates(input)
            .GroupBy(file => file.Path.Count(letter => letter is '/' or '\\'))
            .MinBy(level => level.Key)
            ?.ToList();
        return highest switch
        {
            [var file] => file,
            [var file, var other, ..] =>
                throw new BadFileException(
                    file.Path, null, new Message("file.outputTwice", $"{other.Path} is the same output; keep one")),
            _ => throw _refusal ?? new BadFileException(
                Path.Join(_path, OutputNames.For(input.Name)),
                null,
                new Message("file.noOutput", $"missing: there is no tour for {input.Name}")),
        };
    }

    private IEnumerable<SourceFile> Candidates(SourceFile input) =>
        _byStem[FileNames.Stem(OutputNames.For(input.Name))];
}
