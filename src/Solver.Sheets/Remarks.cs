using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Sheets.Stops;

namespace Solver.Sheets;

/// <summary>Gathers what there is to say about one file, so that a user can mend every row in one go.</summary>
internal sealed class Remarks(string file, List<Remark> all)
{
    /// <summary>How many faults there are so far, in all files.</summary>
    public int Faults => all.Count(remark => remark.IsFault);

    public Remarks About(string otherFile) => new(otherFile, all);

    public void Fault(int? row, Message message, Question? asks = null) =>
        all.Add(new(file, row, message, isFault: true) { Asks = asks });

    public void Fault(BadFileException bad) => all.Add(new(bad.File, bad.Line, bad.ReasonMessage, isFault: true));

    public void Warn(int? row, Message message, Question asks) =>
        all.Add(new(file, row, message, isFault: false) { IsWarning = true, Asks = asks });

    public void Warn(Column column, Message message) => Warn(message, Question.Column, column.Letters);

    public void Warn(Message message, Question asks, string letters) =>
        all.Add(new(file, null, message, isFault: false) { IsWarning = true, Asks = asks, Column = letters });

    public void Notice(int? row, Message message) => all.Add(new(file, row, message, isFault: false));

    /// <summary>Runs one of a day's checks, whose objection becomes a fault, and says whether there was none.</summary>
    public bool Holds(int? row, Action check)
    {
        try
        {
            check();
            return true;
        }
        catch (DayException objection)
        {
            Fault(row, Message.Of(objection));
            return false;
        }
    }

    /// <summary>Runs one step of reading. Its error becomes a fault, so that the other steps still run.</summary>
    /// <returns>The step's result, or the default after an error.</returns>
    public T? Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (BadFileException bad)
        {
            Fault(bad);
        }
        catch (FormatException error)
        {
            Fault(null, Message.Of(error));
        }

        return default;
    }
}
