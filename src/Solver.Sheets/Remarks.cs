using Solver.Core.Formats;

namespace Solver.Sheets;

/// <summary>Gathers what there is to say about one file, so that a user can mend every row in one go.</summary>
internal sealed class Remarks(string file, List<Remark> all)
{
    public bool HasFault => all.Exists(remark => remark.IsFault);

    public Remarks About(string otherFile) => new(otherFile, all);

    public void Fault(int? row, string text) => all.Add(new(file, row, text, IsFault: true));

    public void Notice(int? row, string text) => all.Add(new(file, row, text, IsFault: false));

    public void Fault(BadFileException bad) => all.Add(new(bad.File, bad.Line, bad.Reason, IsFault: true));
}
