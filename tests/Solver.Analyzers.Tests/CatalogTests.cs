using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Solver.TestKit;

namespace Solver.Analyzers.Tests;

/// <summary>Holds what the analyzer cannot see, since it is given one project at a time.</summary>
public sealed class CatalogTests
{
    /// <summary>The English texts of each code in the sources, with {} for a hole.</summary>
    private static readonly ILookup<string, string> TextsByCode = (
        from project in Directory.GetDirectories(Repository.PathOf("src"))
        where Directory.GetFiles(project, "*.csproj").Length > 0
        from file in Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
        from creation in CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().DescendantNodes()
            .OfType<BaseObjectCreationExpressionSyntax>()
        where creation.ArgumentList?.Arguments is [{ Expression: LiteralExpressionSyntax }, _]
        let arguments = creation.ArgumentList!.Arguments
        select (Code: TemplateOf(arguments[0].Expression), Text: TemplateOf(arguments[1].Expression)))
        .Distinct()
        .ToLookup(message => message.Code, message => message.Text);

    [Fact]
    public void Every_translation_belongs_to_a_message()
    {
        Assert.NotEmpty(ChineseCatalogs.All);
        Assert.DoesNotContain(ChineseCatalogs.All.Keys, code => !TextsByCode.Contains(code));
    }

    [Fact]
    public void A_code_has_one_English_text()
    {
        Assert.Equal(["the line is longer than the limit of {} bytes"], TextsByCode["line.tooLong"]);
        Assert.DoesNotContain(ChineseCatalogs.All.Keys, code => TextsByCode[code].Count() > 1);
    }

    [Fact]
    public void A_translation_of_words_is_Chinese()
    {
        var worded = ChineseCatalogs.All.Where(entry => TextsByCode[entry.Key].Any(text => text.Any(char.IsLetter)));

        Assert.DoesNotContain(worded, entry => !Regex.IsMatch(entry.Value, @"\p{IsCJKUnifiedIdeographs}"));
    }

    private static string TemplateOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax literal => literal.Token.ValueText,
        InterpolatedStringTextSyntax text => text.TextToken.ValueText,
        InterpolationSyntax => "{}",
        InterpolatedStringExpressionSyntax text => string.Concat(text.Contents.Select(TemplateOf)),
        BinaryExpressionSyntax sum => TemplateOf(sum.Left) + TemplateOf(sum.Right),
        _ => node.ToString(),
    };
}
