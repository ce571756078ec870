using System.Text.Json.Serialization;

namespace Solver.Core.Messages;

/// <summary>
/// Something that a user is told, in a form that can be shown in another language: a code, its arguments, and the
/// English text. It never changes.
/// </summary>
/// <remarks>
/// The build fails unless each code has a translation in the web app's catalogs. Making a message formats its text, so
/// a loop over lines or cells makes one only once it has found a fault.
/// </remarks>
[JsonConverter(typeof(MessageJsonConverter))]
public sealed class Message : IEquatable<Message>
{
    private const string ExceptionKey = "Solver.Message";

    /// <summary>Makes a message without arguments.</summary>
    /// <param name="code">See <see cref="Code"/>. A string literal.</param>
    /// <param name="text">The English text. A constant.</param>
    public Message(string code, string text)
        : this(code, text, [])
    {
    }

    /// <summary>Makes a message whose arguments are the holes of an interpolated string.</summary>
    /// <param name="code">See <see cref="Code"/>. A string literal.</param>
    /// <param name="text">The English text. Words of ours that fill a hole must be a message themselves.</param>
    public Message(string code, MessageText text)
        : this(code, text.English, text.Arguments)
    {
    }

    /// <summary>Puts a message together again from its parts.</summary>
    internal Message(string code, string text, IEnumerable<object> arguments)
    {
        Code = code;
        Text = text;
        Arguments = [.. arguments];
    }

    /// <summary>Names what is said, such as <c>line.tooLong</c>. Codes are stored, so one keeps its meaning.</summary>
    public string Code { get; }

    /// <summary>
    /// What varies, in the order of the English text. Each is a <see cref="double"/>, a <see cref="string"/> that is
    /// never translated, or another message.
    /// </summary>
    public IReadOnlyList<object> Arguments { get; }

    /// <summary>The whole message in English.</summary>
    public string Text { get; }

    /// <summary>Text that is not ours to translate, such as a library's. Every language shows it as it is.</summary>
    public static Message Verbatim(string text) => new("text.verbatim", $"{text}");

    /// <summary>The message that an exception carries, or else its text verbatim.</summary>
    public static Message Of(Exception error) => error.Data[ExceptionKey] as Message ?? Verbatim(error.Message);

    /// <summary>The message that an exception carries, or else a general one in the exception's own words.</summary>
    public static Message Of(Exception error, Message general) =>
        error.Data[ExceptionKey] as Message ?? general.InWordsOf(error.Message);

    /// <summary>Lets an exception carry this message, for <see cref="Of(Exception)"/> to find.</summary>
    /// <param name="error">An exception that was made with <see cref="Text"/>.</param>
    /// <returns>The same exception.</returns>
    public TException AttachTo<TException>(TException error)
        where TException : Exception
    {
        error.Data[ExceptionKey] = this;
        return error;
    }

    /// <summary>This message after what it is about: <c>place: message</c>.</summary>
    /// <param name="place">A file's name, a column's header or a path in JSON.</param>
    public Message At(string place) => new("text.at", $"{place}: {this}");

    /// <summary>This message with advice after it, if there is any: <c>message; hint</c>.</summary>
    public Message WithHint(Message? hint) => hint is null ? this : new Message("text.withHint", $"{this}; {hint}");

    /// <summary>
    /// This message with a library's own words as its English text. Other languages cannot follow those, and show the
    /// translation of the code.
    /// </summary>
    public Message InWordsOf(string libraryText) => new(Code, libraryText, Arguments);

    /// <inheritdoc/>
    public bool Equals(Message? other) =>
        other is not null && Code == other.Code && Text == other.Text && Arguments.SequenceEqual(other.Arguments);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Message);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Text);

    /// <summary>The English text.</summary>
    public override string ToString() => Text;

    /// <summary>This message with a change of single characters made to its text and to all its arguments.</summary>
    internal Message Escaped(Func<string, string> escape)
    {
        var arguments = Arguments.Select(argument => argument switch
        {
            string text => escape(text),
            Message inner => inner.Escaped(escape),
            _ => argument,
        });
        return new Message(Code, escape(Text), arguments);
    }
}
