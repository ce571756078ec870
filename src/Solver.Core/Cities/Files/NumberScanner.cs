using System.Text;

namespace Solver.Core.Cities.Files;

/// <summary>Walks the words of one line, and reads whole numbers as editors and spreadsheets write them.</summary>
internal ref struct NumberScanner(ReadOnlySpan<byte> line, bool strict)
{
    private const long LargestNumber = 999_999_999_999_999_999;

    private ReadOnlySpan<byte> _rest = line;

    public ReadOnlySpan<byte> Word { get; private set; }

    public WordKind Kind { get; private set; }

    public long Value { get; private set; }

    /// <summary>Whether text that strict reading refuses would be numbers to tolerant reading.</summary>
    public static bool IsTolerable(ReadOnlySpan<byte> text)
    {
        var words = new NumberScanner(text, strict: false);
        while (words.MoveNext())
        {
            if (words.Kind != WordKind.Number)
            {
                return false;
            }
        }

        return true;
    }

    public bool MoveNext()
    {
        while (!_rest.IsEmpty && SeparatorBytes(_rest) is > 0 and var bytes)
        {
            _rest = _rest[bytes..];
        }

        var length = 0;
        while (length < _rest.Length && SeparatorBytes(_rest[length..]) == 0)
        {
            length += _rest[length] < 0x80 ? 1 : LetterBytes(_rest[length..]);
        }

        Word = _rest[..length];
        _rest = _rest[length..];
        Kind = Read(Word);
        return length > 0;
    }

    private static int LetterBytes(ReadOnlySpan<byte> text)
    {
        Rune.DecodeFromUtf8(text, out _, out var bytes);
        return bytes;
    }

    /// <summary>The length of the separator that the text starts with, or 0.</summary>
    private readonly int SeparatorBytes(ReadOnlySpan<byte> text) => text switch
    {
        [>= (byte)'0' and <= (byte)'9', ..] => 0,
        [(byte)' ' or (byte)'\t' or (byte)'\v' or (byte)'\f', ..] => 1,
        _ when strict => 0,

        // 0x1A ends a DOS file; 0xA0 alone is the no-break space of Windows-1252.
        [(byte)',' or (byte)';' or 0x1A or 0xA0, ..] => 1,
        [< 0x80, ..] => 0,

        // The full-width space, comma and semicolon of GBK.
        [0xA1, 0xA1, ..] or [0xA3, 0xAC or 0xBB, ..] => 2,
        _ => UnicodeSeparatorBytes(text),
    };

    private static int UnicodeSeparatorBytes(ReadOnlySpan<byte> text)
    {
        Rune.DecodeFromUtf8(text, out var letter, out var bytes);
        return Rune.IsWhiteSpace(letter) || letter.Value is '\uFEFF' or '\u200B' or '，' or '；' ? bytes : 0;
    }

    private WordKind Read(ReadOnlySpan<byte> word)
    {
        if (!strict && word is [(byte)'"', .. var quoted, (byte)'"'])
        {
            word = quoted;
        }

        var negative = word is [(byte)'-', ..];
        word = negative || (!strict && word is [(byte)'+', ..]) ? word[1..] : word;
        var digits = 0;
        var value = 0L;
        for (; digits < word.Length && char.IsAsciiDigit((char)word[digits]); digits++)
        {
            if (value > LargestNumber / 10)
            {
                return WordKind.TooLarge;
            }

            value = (value * 10) + (word[digits] - '0');
        }

        Value = negative ? -value : value;
        return word[digits..] switch
        {
            _ when digits == 0 => WordKind.Text,
            [] => WordKind.Number,
            [(byte)'.', .. var fraction] when !strict => KindWith(fraction, digits),
            _ => WordKind.Text,
        };
    }

    private readonly WordKind KindWith(ReadOnlySpan<byte> fraction, int digits)
    {
        if (fraction.ContainsAnyExcept((byte)'0'))
        {
            return fraction.ContainsAnyExceptInRange((byte)'0', (byte)'9') ? WordKind.Text : WordKind.Fraction;
        }

        var couldBeThousands = digits == 1 && fraction.Length == 3 && Value is >= 1 and <= Rules.MaxSide / 1000;
        return couldBeThousands ? WordKind.Ambiguous : WordKind.Number;
    }
}
