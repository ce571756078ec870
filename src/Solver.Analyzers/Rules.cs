using Microsoft.CodeAnalysis;

namespace Solver.Analyzers;

/// <summary>What <see cref="MessageAnalyzer"/> reports. Each is an error.</summary>
internal static class Rules
{
    public static readonly DiagnosticDescriptor CodeIsNoLiteral = Error(
        "MSG001", "A code is a literal", "Write the code as a string literal, so that a search for it leads here");

    public static readonly DiagnosticDescriptor NoTranslation = Error(
        "MSG002",
        "A message has a translation",
        "'{0}' has no translation; add it to a catalog in src/Solver.Web/src/text/messages");

    public static readonly DiagnosticDescriptor WrongPlaceholders = Error(
        "MSG003",
        "A translation shows each argument",
        "The translation of '{0}' has the placeholders [{1}], but its arguments need [{2}]");

    public static readonly DiagnosticDescriptor TextHidesArguments = Error(
        "MSG004",
        "A text is a constant or an interpolated string",
        "Write the text as a constant or as an interpolated string, with a $ before each of its parts");

    public static readonly DiagnosticDescriptor EnglishArgument = Error(
        "MSG005", "English is a message", "'{0}' would stay English in a translation; make it a message of its own");

    public static readonly DiagnosticDescriptor PlainString = Error(
        "MSG006", "A user is told messages", "This {0} takes a plain string; use the form that takes a message");

    public static readonly DiagnosticDescriptor BadCatalog = Error(
        "MSG007", "A catalog gives each code one text", "{0}: {1}");

    private static DiagnosticDescriptor Error(string id, string title, string format) =>
        new(id, title, format, "Messages", DiagnosticSeverity.Error, isEnabledByDefault: true);
}
