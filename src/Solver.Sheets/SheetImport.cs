using Solver.Core.Formats;
using Solver.Core.Rounds;
using Solver.Sheets.Stops;
using Solver.Sheets.Travel;
using Solver.Sheets.Values;

namespace Solver.Sheets;

/// <summary>A dispatcher's list of stops, as far as it could be read, and the rounds that it makes.</summary>
public sealed class SheetImport
{
    /// <summary>
    /// Of the sheet's name and the courier's in a file's name, which has 255 bytes, at three a letter.
    /// </summary>
    private const int MostLetters = 35;

    private readonly List<Remark> _remarks = [];
    private readonly string _name;
    private readonly bool _isEstimated;
    private readonly DayOfTraffic? _traffic;

    /// <summary>Reads a sheet. Nothing that a user can get wrong throws: see <see cref="Remarks"/>.</summary>
    public SheetImport(NamedFile sheet, ImportSettings settings)
    {
        (_name, _isEstimated) = (sheet.Name, settings.Matrices.Count == 0);
        var remarks = new Remarks(sheet.Name, _remarks);
        try
        {
            var table = StopTable.Read(sheet, settings.Columns, remarks);
            Columns = [.. table.Columns.Where(column => column.Header != "" || column.Samples.Count > 0)];
            // Each step waits until the one before is right, or its faults would hide the cause.
            if (!remarks.HasFault)
            {
                Stops = new StopReader(table, remarks).Read();
                Globe.CheckPlaces(Stops, remarks);
            }

            if (!remarks.HasFault)
            {
                int? start = string.IsNullOrWhiteSpace(settings.Start) ? null : ClockTimes.Parse(settings.Start);
                Lists = Stops.Count > 0
                    ? Couriers.Deal(Stops, settings.Depot, start, remarks)
                    : throw new FormatException("there are no stops below the header");
                _traffic = DayOfTraffic.Of(Stops, settings, remarks);
            }
        }
        catch (BadFileException bad)
        {
            remarks.Fault(bad);
        }
        catch (FormatException error)
        {
            remarks.Fault(null, error.Message);
        }
    }

    /// <summary>The faults, and then the notices.</summary>
    public IReadOnlyList<Remark> Remarks => [.. _remarks.Distinct().OrderBy(remark => (!remark.IsFault, remark.Row))];

    public bool HasFault => _remarks.Exists(remark => remark.IsFault);

    public IReadOnlyList<Column> Columns { get; } = [];

    /// <summary>Depots too, in the sheet's order.</summary>
    public IReadOnlyList<StopRow> Stops { get; } = [];

    public IReadOnlyList<CourierList> Lists { get; } = [];

    /// <summary>A round for each courier, with a name for its file. A job's id is its row in the sheet.</summary>
    /// <exception cref="InvalidOperationException">There is a fault.</exception>
    public IEnumerable<(string FileName, Round Round)> Rounds()
    {
        var traffic = HasFault ? throw new InvalidOperationException("The sheet has a fault.") : _traffic!;
        var taken = new HashSet<string>(OutputNames.Comparer);
        foreach (var (index, list) in Lists.Index())
        {
            var stem = StemOf(list.Courier);
            var name = Enumerable.Range(1, Lists.Count).Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
                .First(taken.Add);
            var depot = new Place(0, list.Depot.Location);
            var courier = new Courier((ulong)index + 1, depot, depot)
            {
                Shift = list.Shift,
                Description = list.Courier,
                Contact = list.Depot.Contact,
            };
            var periods = traffic.Among([list.Depot, .. list.Stops]);
            var round = new Round(courier, list.Stops.Select(JobOf), periods) { IsEstimated = _isEstimated };
            yield return ($"{name}.json", round);
        }
    }

    private static DeliveryJob JobOf(StopRow stop, int index) => new((ulong)stop.Row, new(index + 1, stop.Location))
    {
        Description = stop.Name,
        Contact = stop.Contact,
        Service = stop.Service,
        Windows = stop.Windows,
    };

    /// <summary>Never a name that a folder's reader would pass over.</summary>
    private string StemOf(string? courier)
    {
        static string Portable(string text) => string.Concat(text.EnumerateRunes().Take(MostLetters).Select(
            letter => letter.IsBmp && FileNames.IsPortable((char)letter.Value) ? (char)letter.Value : '_'));
        var sheet = Portable(Path.GetFileNameWithoutExtension(FileNames.Last(_name)));
        var stem = courier is null ? sheet : $"{sheet}-{Portable(courier)}";
        return FileNames.IsLitter($"{stem}.json") || FileNames.IsNotes($"{stem}.json") ? $"round-{stem}" : stem;
    }
}
