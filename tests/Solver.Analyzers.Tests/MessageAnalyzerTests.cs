using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Solver.Analyzers.Tests;

public sealed class MessageAnalyzerTests
{
    private const string Catalog = """{ "a.none": "无", "a.one": "{0}，{0}", "a.two": "{1} {0}", "a.blank": " " }""";

    /// <summary>Every assembly that this process could load, the web framework and the library among them.</summary>
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("""new Message("a.none", "plain")""")]
    [InlineData("""new Message("a.none", "in two " + "parts")""")]
    [InlineData("""new Message("a.none", Words)""")]
    [InlineData("""new Message("a.one", $"{count:0.#} stops")""")]
    [InlineData("""new Message("a.two", $"{count} of " + $"'{name}'")""")]
    [InlineData("""new Message("a.two", $"{count} in '{Field}'")""")]
    [InlineData("""new Message("a.one", $"{string.Join(", ", name, $"{count}")}")""")]
    [InlineData("""new Message("a.one", $"not {new Message("a.two", $"{count} {name}")}")""")]
    [InlineData("""new Message(text: "plain", code: "a.none")""")]
    [InlineData("""new BadFileException(name, 1, new Message("a.none", "plain"))""")]
    [InlineData("""Refuse(Message.Verbatim(PlainText.Of(name)))""")]
    public async Task A_message_that_fits_its_translation_passes(string expression) =>
        Assert.Empty(await AnalyzeAsync(expression, Catalog));

    [Theory]
    [InlineData("""new Message(name, "plain")""", "MSG001")]
    [InlineData("""new Message("a.other", "plain")""", "MSG002")]
    [InlineData("""new Message("a.blank", "plain")""", "MSG002")]
    [InlineData("""new Message[] { new("a.other", "plain") }""", "MSG002")]
    [InlineData("""new Message("a.one", $"not {new Message("a.other", "plain")}")""", "MSG002")]
    [InlineData("""new Message("a.one", "plain")""", "MSG003")]
    [InlineData("""new Message("a.none", $"{count}")""", "MSG003")]
    [InlineData("""new Message("a.two", $"{count}")""", "MSG003")]
    [InlineData("""new Message("a.none", name)""", "MSG004")]
    [InlineData("""new Message("a.one", $"{count} and " + "more")""", "MSG004")]
    [InlineData("""new Message("a.two", $"{count} stop{(count == 1 ? "" : "s")}")""", "MSG005")]
    [InlineData("""new Message("a.one", $"to {name ?? "the end"}")""", "MSG005")]
    [InlineData("""new Message("a.one", $"to {(count > 0 ? $"job {count}" : name)}")""", "MSG005")]
    [InlineData("""new Message("a.two", $"{count}; {Words}")""", "MSG005")]
    [InlineData("""new BadFileException(name, 1, "plain")""", "MSG006")]
    [InlineData("""new BadHttpRequestException("plain")""", "MSG006")]
    [InlineData("""TypedResults.Problem("plain", statusCode: 400)""", "MSG006")]
    [InlineData("""Results.Problem(name)""", "MSG006")]
    [InlineData("""Refuse(name)""", "MSG006")]
    public async Task A_message_that_would_stay_English_is_an_error(string expression, string rule)
    {
        var diagnostic = Assert.Single(await AnalyzeAsync(expression, Catalog));

        Assert.Equal(rule, diagnostic.Id);
        Assert.Equal(DiagnosticSeverity.Error, diagnostic.Severity);
    }

    [Fact]
    public async Task The_error_names_the_placeholders_that_are_needed()
    {
        var diagnostics = await AnalyzeAsync("""new Message("a.two", $"{count} {name}")""", """{"a.two": "{0}{2}"}""");

        Assert.Equal(
            "The translation of 'a.two' has the placeholders [{0} {2}], but its arguments need [{0} {1}]",
            Assert.Single(diagnostics).GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("""{ "a.none": "又" }""", "'a.none' is translated twice")]
    [InlineData("""{ "a.other": 1 }""", "no JSON object of texts")]
    [InlineData("""{ "a.other": """, "no JSON object of texts")]
    public async Task A_bad_catalog_is_an_error(string secondCatalog, string fault)
    {
        var diagnostic = Assert.Single(await AnalyzeAsync("count", Catalog, secondCatalog));

        Assert.Equal("MSG007", diagnostic.Id);
        Assert.Contains(fault, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }

    /// <summary>The compiler's errors are among the results, so an expression must also be legal to pass.</summary>
    private static async Task<List<Diagnostic>> AnalyzeAsync(string expression, params string[] catalogs)
    {
        var source = $$"""
            using Microsoft.AspNetCore.Http;
            using Solver.Core.Formats;
            using Solver.Core.Messages;

            static class Sample
            {
                const string Field = "files";
                const string Words = "try again";

                static bool Refuse(string why) => true;
                static bool Refuse(Message why) => true;
                static object Make(int count, string name) => {{expression}};
            }
            """;
        var compilation = CSharpCompilation.Create(
            "Sample", [CSharpSyntaxTree.ParseText(source)], References, new(OutputKind.DynamicallyLinkedLibrary));
        var options = new AnalyzerOptions([.. catalogs.Select((json, index) => new File($"{index}.zh.json", json))]);
        var diagnostics = await compilation.WithAnalyzers([new MessageAnalyzer()], options).GetAllDiagnosticsAsync();
        return [.. diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
    }

    private sealed class File(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
