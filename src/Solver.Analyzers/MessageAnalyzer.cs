using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Solver.Analyzers;

/// <summary>Holds every message to the catalogs of translations, and refuses English outside a message.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MessageAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Rules.CodeIsNoLiteral, Rules.NoTranslation, Rules.WrongPlaceholders, Rules.TextHidesArguments,
        Rules.EnglishArgument, Rules.PlainString, Rules.BadCatalog,
    ];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext start)
    {
        if (start.Compilation.GetTypeByMetadataName("Solver.Core.Messages.Message") is not { } message)
        {
            return;
        }

        var catalogs = new Catalogs(start.Options.AdditionalFiles, start.CancellationToken);
        start.RegisterOperationAction(
            context => CheckCreation(context, message, catalogs), OperationKind.ObjectCreation);
        start.RegisterOperationAction(context => CheckInvocation(context, message), OperationKind.Invocation);
        start.RegisterCompilationEndAction(end =>
        {
            foreach (var fault in catalogs.Faults)
            {
                end.ReportDiagnostic(fault);
            }
        });
    }

    private static void CheckCreation(OperationAnalysisContext context, INamedTypeSymbol message, Catalogs catalogs)
    {
        var creation = (IObjectCreationOperation)context.Operation;
        if (creation.Constructor is not { } constructor)
        {
            return;
        }

        if (!AreSame(creation.Type, message))
        {
            if (IsOfHttp(creation.Type, "BadHttpRequestException") || HasTwinThatTakes(message, constructor))
            {
                Report(context, Rules.PlainString, creation, constructor.ContainingType.Name);
            }
        }
        else if (constructor.DeclaredAccessibility == Accessibility.Public)
        {
            IOperation ValueOf(string name) => creation.Arguments.First(each => each.Parameter?.Name == name).Value;
            CheckMessage(context, ValueOf("code"), ValueOf("text"), catalogs);
        }
    }

    private static void CheckInvocation(OperationAnalysisContext context, INamedTypeSymbol message)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        if (MakesProblemFromString(method)
            || (method.MethodKind == MethodKind.Ordinary && HasTwinThatTakes(message, method)))
        {
            Report(context, Rules.PlainString, call, $"{method.ContainingType.Name}.{method.Name}");
        }
    }

    private static bool MakesProblemFromString(IMethodSymbol method) =>
        method is { Name: "Problem", Parameters: [{ Type.SpecialType: SpecialType.System_String }, ..] }
        && (IsOfHttp(method.ContainingType, "Results") || IsOfHttp(method.ContainingType, "TypedResults"));

    private static bool IsOfHttp(ITypeSymbol? type, string name) =>
        type?.Name == name && type.ContainingNamespace.ToDisplayString() == "Microsoft.AspNetCore.Http";

    private static void CheckMessage(
        OperationAnalysisContext context, IOperation code, IOperation text, Catalogs catalogs)
    {
        if (code is not ILiteralOperation { ConstantValue.Value: string name })
        {
            Report(context, Rules.CodeIsNoLiteral, code);
            return;
        }

        if (HolesOf(text) is not { } holes)
        {
            Report(context, Rules.TextHidesArguments, text);
            return;
        }

        foreach (var value in holes.SelectMany(ValuesOf))
        {
            if (value.ConstantValue.Value is string words && IsEnglish(value, words))
            {
                Report(context, Rules.EnglishArgument, value, words);
            }
        }

        var needed = Enumerable.Range(0, holes.Count).Select(place => $"{{{place}}}").ToList();
        if (catalogs.PlaceholdersOf(name) is not { } found)
        {
            Report(context, Rules.NoTranslation, code, name);
        }
        else if (!found.SetEquals(needed))
        {
            var shown = string.Join(' ', found.Order(StringComparer.Ordinal));
            Report(context, Rules.WrongPlaceholders, code, name, shown, string.Join(' ', needed));
        }
    }

    /// <summary>What fills the holes of a text; null if the text is put together before the message sees it.</summary>
    private static List<IOperation>? HolesOf(IOperation text) => text switch
    {
        IInterpolatedStringHandlerCreationOperation handler => [.. HolesIn(handler.Content)],
        { ConstantValue.HasValue: true } => [],
        _ => null,
    };

    private static IEnumerable<IOperation> HolesIn(IOperation part) => part switch
    {
        IInterpolatedStringAppendOperation
        {
            Kind: OperationKind.InterpolatedStringAppendFormatted, AppendCall: IInvocationOperation call,
        } => [call.Arguments[0].Value],
        IInterpolatedStringAppendOperation => [],
        _ => part.ChildOperations.SelectMany(HolesIn),
    };

    /// <summary>The expressions whose values can end up in an argument.</summary>
    private static IEnumerable<IOperation> ValuesOf(IOperation hole) => hole switch
    {
        IConversionOperation conversion => ValuesOf(conversion.Operand),
        IConditionalOperation { WhenFalse: { } other } choice => [.. ValuesOf(choice.WhenTrue), .. ValuesOf(other)],
        ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => ValuesOf(arm.Value)),
        ICoalesceOperation or IBinaryOperation or IInterpolatedStringOperation or IInterpolatedStringContentOperation =>
            hole.ChildOperations.SelectMany(ValuesOf),
        _ => [hole],
    };

    /// <summary>A named constant of one word is taken for a name, such as a field's, which is not translated.</summary>
    private static bool IsEnglish(IOperation value, string words) =>
        words.Any(char.IsAsciiLetter) && (value is ILiteralOperation || words.Contains(' '));

    /// <summary>Whether an overload differs from this one only in taking a message for a string.</summary>
    private static bool HasTwinThatTakes(INamedTypeSymbol message, IMethodSymbol method)
    {
        bool IsReplaced(IParameterSymbol own, IParameterSymbol twins) =>
            own.Type.SpecialType == SpecialType.System_String && AreSame(twins.Type, message);

        bool IsTwin(IMethodSymbol other)
        {
            var differing = method.Parameters.Zip(other.Parameters)
                .Where(pair => !AreSame(pair.First.Type, pair.Second.Type))
                .ToList();
            return differing.Count > 0 && differing.TrueForAll(pair => IsReplaced(pair.First, pair.Second));
        }

        return method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
            .Where(other => other.Parameters.Length == method.Parameters.Length)
            .Where(other => AreSame(other.ReturnType, method.ReturnType))
            .Any(IsTwin);
    }

    private static bool AreSame(ISymbol? one, ISymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

    private static void Report(
        OperationAnalysisContext context, DiagnosticDescriptor rule, IOperation at, params object[] arguments) =>
        context.ReportDiagnostic(Diagnostic.Create(rule, at.Syntax.GetLocation(), arguments));
}
