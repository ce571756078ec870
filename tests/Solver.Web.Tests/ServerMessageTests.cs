using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Solver.TestKit;

namespace Solver.Web.Tests;

/// <summary>Holds the app's Chinese catalog to the messages in the server's sources.</summary>
public sealed class ServerMessageTests
{
    /// <summary>Where the messages come from that a page can show.</summary>
    private static readonly string[] Sources =
    [
        "Api", "Dispatch", "Sheets", "Core/Formats", "Core/Rounds", "Core/Batches/Settlement.cs",
        "Core/Cities/Files", "Core/Cities/Replay.cs", "Core/Cities/City.cs", "Core/Problems/MemoryNeed.cs",
        "Jobs/Access", "Jobs/Hosting", "Jobs/Ledgers", "Jobs/Scheduling/Recovery.cs", "Worker/FailedPasses.cs",
        "Worker/WorkerHealth.cs",
    ];

    /// <summary>They hold words for programmers, or no messages.</summary>
    private static readonly string[] Exempt =
    [
        "AppPage.cs", "Headers.cs", "OpenApiDocumentation.cs", "PageRoutes.cs", "SolveRoute.cs",
        "RoundRequests.cs", "RoundReplanner.cs", "RoundReplay.cs", "SearchRoom.cs",
    ];

    private static readonly string[] NoMessages =
    [
        "Solver API", "Web app", "READ ME", "private, max-age=3600", "session until {}", "yyyy-MM-dd HH:mm:ss",
        "all day", "Inputs, gzipped inputs, or zip archives of them.",
    ];

    private static readonly Dictionary<string, string> Catalog = Directory
        .GetFiles(Repository.PathOf("src/Solver.Web/src/text/catalogs"))
        .SelectMany(file => JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(file))!)
        .ToDictionary();

    [Fact]
    public void Every_message_has_a_translation_and_every_translation_a_message()
    {
        var texts = Sources.Select(source => Repository.PathOf($"src/Solver.{source}"))
            .SelectMany(path =>
                File.Exists(path) ? [path] : Directory.GetFiles(path, "*.cs", SearchOption.AllDirectories))
            .Where(file => !Exempt.Contains(Path.GetFileName(file)))
            .SelectMany(TextsIn).ToHashSet();
        var messages = texts.Where(text => Regex.IsMatch(text, @"[A-Za-z]{2}.* .*[A-Za-z]{2}")).Except(NoMessages);

        Assert.Contains("the file is empty; expected {}", messages);
        var missing = messages.Except(Catalog.Keys).ToList();
        var stale = Catalog.Keys.Except(texts).ToList();
        Assert.True(
            missing is [] && stale is [], $"Add:\n{string.Join('\n', missing)}\nRemove:\n{string.Join('\n', stale)}");
    }

    [Fact]
    public void A_translation_is_Chinese_and_keeps_every_value() => Assert.All(Catalog, entry =>
    {
        Assert.Matches(@"\p{IsCJKUnifiedIdeographs}", entry.Value);
        Assert.Equal(
            Enumerable.Range(0, Regex.Count(entry.Key, @"\{\}")).Select(place => $"{{{place}}}"),
            Regex.Matches(entry.Value, @"\{\d\}").Select(match => match.Value).Distinct().Order());
    });

    /// <summary>Each text, with {} for what varies.</summary>
    private static IEnumerable<string> TextsIn(string file) =>
        from node in CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().DescendantNodes()
        where IsText(node) && !IsText(node.Parent) && !node.Ancestors().Any(IsForProgrammers)
        select TemplateOf(node);

    private static bool IsText(SyntaxNode? node) => node is InterpolatedStringExpressionSyntax
        || node.IsKind(SyntaxKind.StringLiteralExpression)
        || (node is BinaryExpressionSyntax { OperatorToken.Text: "+" } sum && (IsText(sum.Left) || IsText(sum.Right)));

    private static bool IsForProgrammers(SyntaxNode node) => node is AttributeSyntax
        || (node is ArgumentListSyntax { Parent: { } call } && Regex.IsMatch(
            $"{call.ChildNodes().First()}",
            @"(With(Summary|Description|Tags)|Assert|Tally|Log\w+|Split|ToString|(Argument\w*|Operation)Exception)$"));

    private static string TemplateOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax literal => literal.Token.ValueText,
        InterpolatedStringTextSyntax text => text.TextToken.ValueText,
        InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(TemplateOf)),
        BinaryExpressionSyntax sum when IsText(sum) => TemplateOf(sum.Left) + TemplateOf(sum.Right),
        _ => "{}",
    };
}
