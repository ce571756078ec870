using System.Globalization;
using System.Text;
using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>
/// One value of a <see cref="JsonFile"/>, which knows its path and its line. Whatever is not as asked for is an error
/// that names both.
/// </summary>
/// <remarks>
/// A matrix stays text until a <see cref="JsonMatrix"/> reads it: as a <see cref="JsonDocument"/> it would take several
/// times the file's size.
/// </remarks>
internal sealed class JsonPart
{
    /// <summary>Beside the matrices. It is 200 for each task of the largest fleet, and bounds the memory.</summary>
    private const int MostParts = 1_000_000;

    private const int ShownBytes = 24;

    private readonly JsonPart? _parent;
    private readonly int _index;
    private OrderedDictionary<string, JsonPart>? _members;
    private List<JsonPart>? _items;
    private int _end;

    private JsonPart(WholeFile file, JsonPart? parent, string? key, JsonTokenType kind, int start)
    {
        File = file;
        _parent = parent;
        Key = key;
        _index = parent?._items?.Count ?? 0;
        Kind = kind;
        Start = start;
    }

    public WholeFile File { get; }

    /// <summary>Its name, if it is a member of an object.</summary>
    public string? Key { get; }

    public JsonTokenType Kind { get; }

    /// <summary>Where it begins in the file's text.</summary>
    public int Start { get; }

    public ReadOnlySpan<byte> Text => File.Text[Start.._end];

    /// <summary>Such as <c>jobs[3].id</c>; empty for the root.</summary>
    public string Path => (_parent, Key) switch
    {
        (null, _) => "",
        ({ } list, null) => $"{list.Path}[{_index}]",
        ({ } owner, { } key) => $"{owner.Path}.{key}".TrimStart('.'),
    };

    public IReadOnlyList<JsonPart> Items => _items ?? throw Mismatch(new Message("json.wantsList", "a list"));

    public IEnumerable<JsonPart> Members => _members?.Values ?? throw NoObject();

    /// <summary>Whether it is zero, or a list or object with nothing but such values in it.</summary>
    public bool IsBlank => Kind == JsonTokenType.Number
        ? Number() == 0
        : Kind == JsonTokenType.Null || (_items ?? _members?.Values.AsEnumerable())?.All(part => part.IsBlank) == true;

    /// <summary>A member. One that is null counts as absent.</summary>
    public JsonPart? this[string key] =>
        (_members ?? throw NoObject()).GetValueOrDefault(key) is { Kind: not JsonTokenType.Null } member
            ? member
            : null;

    /// <exception cref="JsonException">The text is no JSON.</exception>
    public static JsonPart Parse(WholeFile file, JsonReaderOptions syntax)
    {
        var count = 0;
        JsonPart? open = null;
        string? key = null;
        var reader = new Utf8JsonReader(file.Text, syntax);
        JsonPart? last = null;
        while (reader.Read())
        {
            var kind = reader.TokenType;
            var start = (int)reader.TokenStartIndex;
            if (kind == JsonTokenType.PropertyName)
            {
                key = TextOf(ref reader)
                    ?? throw file.Error(start, new Message("json.keyNotUtf8", "a key is not valid UTF-8 text"));
                continue;
            }

            if (kind is JsonTokenType.EndArray or JsonTokenType.EndObject)
            {
                last = open!;
                open = open!._parent;
            }
            else if (++count > MostParts)
            {
                throw file.Error(
                    start,
                    new Message(
                        "json.tooManyValues",
                        $"the file has more than the limit of {MostParts} values beside its matrices"));
            }
            else
            {
                last = new JsonPart(file, open, key, kind, start);
                key = null;
                open = last.Attach(ref reader) ? last : open;
            }

            last._end = (int)reader.BytesConsumed;
        }

        return last?.Kind == JsonTokenType.StartObject
            ? last
            : throw file.Error(0, new Message("json.noObject", "the file must hold a JSON object"));
    }

    public JsonPart Required(string key, Message? hint = null) =>
        this[key] ?? throw Error(new Message("json.missing", $"'{key}' is missing").WithHint(hint));

    public double Number() => Kind == JsonTokenType.Number
        && double.Parse(Text, NumberStyles.Float, CultureInfo.InvariantCulture) is var number && double.IsFinite(number)
            ? number
            : throw Mismatch(new Message("json.wantsNumber", "a number"));

    /// <summary>The nearest whole number. One that is given as such is exact, however many digits it has.</summary>
    public long Rounded() => Kind == JsonTokenType.Number
        && long.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole)
            ? whole
            : long.CreateSaturating(Math.Round(Number(), MidpointRounding.AwayFromZero));

    /// <summary>Rounded to the nearest whole one. A round's hash rests on their passing through a double.</summary>
    public long Seconds() => long.CreateSaturating(Math.Round(Number(), MidpointRounding.AwayFromZero));

    public ulong Id() => Kind == JsonTokenType.Number
        && ulong.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var id)
            ? id
            : throw Mismatch(new Message("json.wantsWholeNumber", "a whole number from 0"));

    /// <summary>From 0. One that is too large for the type is its largest.</summary>
    public long WholeNumber() => long.CreateSaturating(Id());

    public bool Boolean() => Kind is JsonTokenType.True or JsonTokenType.False
        ? Kind == JsonTokenType.True
        : throw Mismatch(new Message("json.wantsBoolean", "true or false"));

    public int Index() => Id() is <= int.MaxValue and var index
        ? (int)index
        : throw Mismatch(new Message("json.wantsRow", "a row of the matrix"));

    public string String()
    {
        if (Kind != JsonTokenType.String)
        {
            throw Mismatch(new Message("json.wantsText", "text in quotes"));
        }

        var reader = new Utf8JsonReader(Text);
        reader.Read();
        return TextOf(ref reader)
            ?? throw Error(new Message("json.textNotUtf8", "is not valid UTF-8 text; save the file as UTF-8"));
    }

    public BadFileException Error(Message cause) => File.Error(Start, Path is "" ? cause : cause.At(Path));

    /// <summary>An error on the line of the rule's path, or of as much of that as there is.</summary>
    public BadFileException Error(BrokenRule rule) =>
        (_items ?? _members?.Values.AsEnumerable())?.FirstOrDefault(part => part.Leads(rule.Path))?.Error(rule)
        ?? File.Error(Start, rule.Message);

    public BadFileException Mismatch(Message wanted) =>
        Error(new Message("json.mismatch", $"must be {wanted}, but is {Show(Text)}"));

    /// <summary>The beginning of a value, for a message.</summary>
    public static string Show(ReadOnlySpan<byte> text) =>
        Encoding.UTF8.GetString(text[..Math.Min(ShownBytes, text.Length)]).ReplaceLineEndings(" ")
        + (text.Length > ShownBytes ? "…" : "");

    private BadFileException NoObject() => Mismatch(new Message("json.wantsObject", "an object"));

    private static string? TextOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private bool Leads(string path) =>
        path.StartsWith(Path, StringComparison.Ordinal) && path.AsSpan(Path.Length) is [] or ['.' or '[', ..];

    /// <returns>Whether parts of its own follow.</returns>
    private bool Attach(ref Utf8JsonReader reader)
    {
        _parent?._items?.Add(this);
        if (_parent?._members?.TryAdd(Key!, this) == false)
        {
            throw Error(new Message("json.keyTwice", "is given twice"));
        }

        if (Kind == JsonTokenType.StartArray && Key is "durations" or "distances" or "costs" or "matrix")
        {
            reader.Skip();
            return false;
        }

        _members = Kind == JsonTokenType.StartObject ? [] : null;
        _items = Kind == JsonTokenType.StartArray ? [] : null;
        return _members is not null || _items is not null;
    }
}
