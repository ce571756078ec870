using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>Tells what one column holds from the words of its header, and where they leave doubt, its cells.</summary>
/// <param name="header">The header.</param>
/// <param name="cells">Some of its cells that are not blank.</param>
internal sealed class ColumnGuesser(string header, IReadOnlyList<string> cells)
{
    private const Sense Whose = Sense.Customer | Sense.Stop | Sense.Contact;
    private const Sense Ends = Sense.Opens | Sense.Closes;
    private const Sense OfTime = Ends | Sense.Vague | Sense.Window | Sense.Time | Sense.Date | Sense.Unit;

    private readonly Sense _sense = Headers.SenseOf(header);

    public Guess Best() => _sense.HasAny(Sense.Foreign | Sense.Pickup)
        ? Guess.Nothing
        : AsCoordinates() ?? AsContact() ?? AsService() ?? AsDate() ?? AsTimes() ?? AsLabel() ?? Guess.Nothing;

    /// <summary>Whether a header or a cell says that the latitude comes first; null if none tells.</summary>
    public bool? IsLatitudeFirst()
    {
        var axes = Headers.WordsOf(header).Select(Headers.SenseOfWord)
            .Where(sense => sense is Sense.Latitude or Sense.Longitude).ToList();
        var shown = cells.Select(CoordinatePairs.IsLatitudeFirst).Where(order => order is not null).ToList();
        return axes is [var first, _] ? first == Sense.Latitude
            : shown.Count > 0 ? 2 * shown.Count(order => order == true) >= shown.Count
            : null;
    }

    private bool Most(Func<string, bool> fits) => cells.Mostly(fits);

    private Guess Of(Field field, Sense allowed) =>
        new(field, _sense.HasOnly(allowed | Whose) ? Certainty.Sure : Certainty.Likely);

    private Guess? AsCoordinates()
    {
        const Sense both = Sense.Latitude | Sense.Longitude;
        const Sense allowed = both | Sense.X | Sense.Y | Sense.Coordinates | Sense.Address;
        if (_sense.HasFlag(both) || Most(CoordinatePairs.IsPair))
        {
            return new(IsLatitudeFirst() == false ? Field.LonLat : Field.LatLon, Certainty.Likely);
        }

        if (_sense.HasAny(both))
        {
            var named = Of(_sense.HasAny(Sense.Latitude) ? Field.Latitude : Field.Longitude, allowed);
            // "Long description" is no longitude.
            var isClear = named.Certainty == Certainty.Sure && !_sense.HasAny(Sense.Contact);
            return isClear || Most(CellShapes.IsFineAngle) ? named : null;
        }

        var isAxis = _sense.HasAny(Sense.X) != _sense.HasAny(Sense.Y) && _sense.HasOnly(allowed | Whose);
        var axis = _sense.HasAny(Sense.Y) ? Field.Latitude : Field.Longitude;
        return isAxis && Most(CellShapes.IsFineAngle) ? new(axis, Certainty.Makeshift) : null;
    }

    private Guess? AsContact()
    {
        if (_sense.HasAny(Sense.Note))
        {
            return new(Field.Note, Certainty.Sure);
        }

        var isContactNumber = _sense == (Sense.Contact | Sense.Id) && !Headers.WordsOf(header).Contains("id");
        if (_sense.HasAny(Sense.Phone) || isContactNumber)
        {
            return _sense.HasAny(Sense.Courier | Sense.Type) ? Guess.Nothing : new(Field.Phone, Certainty.Sure);
        }

        // "Zip code" and "House number" are parts of an address, and "Address id" is none.
        var isAddress = _sense.HasAny(Sense.Address) && !_sense.HasAny(Sense.Courier | Sense.Type | Sense.Time)
            && !Headers.WordsOf(header).Contains("id");
        return isAddress ? Of(Field.Address, Sense.Address | Sense.Id | Sense.Name | Ends | Sense.Vague) : null;
    }

    private Guess? AsService()
    {
        var isNamed = _sense.HasAny(Sense.Service)
            || (_sense.HasAny(Sense.Stop) && _sense.HasAny(Sense.Time | Sense.Unit))
            || (_sense.HasAny(Sense.Unit) && _sense.HasOnly(Sense.Unit | Sense.Opens | Sense.Vague) && !IsPlainEnd);
        var isAboutWindows = IsPlainEnd || Most(CellShapes.IsWindow) || _sense.HasAny(Sense.Date)
            || (_sense.HasAny(Sense.Vague | Sense.Window) && Most(IsTimeOfDay));
        // A column that is headed Service may as well hold "Express".
        var holdsNoNumbers = _sense == Sense.Service && cells.Count > 0 && !cells.Any(cell => cell.Any(char.IsDigit));
        return isNamed && !isAboutWindows && !holdsNoNumbers && _sense.HasOnly(Sense.Service | OfTime | Whose)
            ? new(Field.Service, _sense.HasAny(Sense.Service | Sense.Stop) ? Certainty.Sure : Certainty.Likely)
            : null;
    }

    private bool IsPlainEnd => _sense.HasAny(Ends) && !_sense.HasAny(Sense.Vague);

    private static bool IsTimeOfDay(string cell) =>
        CellShapes.NamesTime(cell) && !cell.StartsWith("0:", StringComparison.Ordinal) && cell.Contains(':');

    private Guess? AsDate()
    {
        // Benchmarks call the end of a window its due date, and give a number.
        var holdsTimes = cells.Any(CellShapes.NamesTime) || (IsPlainEnd && Most(cell => cell.All(char.IsDigit)));
        var isDate = _sense.HasAny(Sense.Date) && !holdsTimes;
        return !isDate ? null
            : _sense.HasOnly(Sense.Date | Sense.Service | Sense.Stop) ? new(Field.Date, Certainty.Likely)
            : Guess.Nothing;
    }

    private Guess? AsTimes()
    {
        const Sense allowed = OfTime | Sense.Service;
        var holdsWindows = Most(CellShapes.IsWindow);
        var field = (_sense & Ends) switch
        {
            _ when holdsWindows && _sense.HasAny(OfTime | Sense.Service | Sense.Stop) => Field.Window,
            Sense.Opens => Field.From,
            Sense.Closes => Field.Until,
            Ends => Field.Window,
            _ => _sense.HasAny(Sense.Window) ? Field.Window : Field.None,
        };
        if (field == Field.None || _sense.HasAny(Sense.Courier | Sense.Name | Sense.Id | Sense.Type))
        {
            return null;
        }

        var guess = Of(field, allowed);
        static bool MayBeTime(string cell) => CellShapes.NamesTime(cell) || CellShapes.IsFigure(cell);
        var holdsTimes = holdsWindows || (cells.Any(CellShapes.NamesTime) && Most(MayBeTime));
        // "Deliver to" and "Max" are times only if their cells are, and "To" unless its cells are words.
        var isClear = IsPlainEnd || _sense.HasAny(Sense.Window | Sense.Time)
            || (Headers.WordsOf(header) is ["to", ..] && (cells.Count == 0 || Most(CellShapes.IsFigure)));
        return holdsTimes || (guess.Certainty == Certainty.Sure && isClear) ? guess : null;
    }

    private Guess? AsLabel()
    {
        if (_sense.HasAny(Sense.Type))
        {
            var isType = _sense.HasOnly(Sense.Type | Sense.Order | Whose);
            return isType ? new(Field.Type, _sense == Sense.Type ? Certainty.Sure : Certainty.Makeshift) : null;
        }

        if (_sense.HasAny(Sense.Courier))
        {
            var isCourier = _sense.HasOnly(Sense.Courier | Sense.Name | Sense.Id | Sense.Closes | Sense.Vague);
            return isCourier ? new(Field.Courier, _sense.HasAny(Sense.Id) ? Certainty.Likely : Certainty.Sure) : null;
        }

        return AsName();
    }

    private Guess? AsName()
    {
        const Sense naming = Sense.Name | Sense.NamePart | Sense.Id | Sense.Order | Whose;
        if (_sense.HasAny(Sense.Id | Sense.Order) || header == "#")
        {
            return _sense.HasOnly(naming) ? new(Field.Name, Certainty.Makeshift) : null;
        }

        var isRecipient = _sense == (Sense.Closes | Sense.Vague) && Headers.WordsOf(header) is [.., "to"];
        var isNamed = (_sense != Sense.None && _sense.HasOnly(naming)) || isRecipient
            || (_sense.HasAny(Sense.Name) && _sense.HasOnly(naming | Sense.Unknown | Sense.Closes | Sense.Vague));
        var isPlain = _sense.HasOnly(Sense.Name | Sense.Customer | Sense.Stop);
        // A column that is headed Stop or Customer and holds mostly digits is a numbering.
        var isNumbering = Most(cell => cell.All(char.IsDigit));
        var certainty = isNumbering ? Certainty.Makeshift : isPlain ? Certainty.Sure : Certainty.Likely;
        return isNamed ? new(Field.Name, certainty) : null;
    }
}
