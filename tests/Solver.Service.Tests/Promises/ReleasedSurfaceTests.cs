using Microsoft.AspNetCore.Http;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Solver.Jobs;
using Solver.Jobs.Access;

namespace Solver.Service.Tests.Promises;

/// <summary>
/// Holds the service's projects to all that a release made public in them. Solver.Core has an analyzer for that.
/// </summary>
public sealed class ReleasedSurfaceTests
{
    private static readonly string[] Projects = ["Api", "Jobs", "Sheets", "Worker"];

    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat.CSharpErrorMessageFormat
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeConstantValue)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeName);

    [Fact]
    public void Every_public_member_of_release_1_1_is_still_there()
    {
        var listing = Repository.PathOf("tests/Solver.Service.Tests/Promises/Stored/1.1/surface.txt");
        var released = File.ReadAllLines(listing);

        var gone = string.Join('\n', released.Except(SurfaceIn(AppContext.BaseDirectory)));

        Assert.NotEmpty(released);
        Assert.True(gone == "", gone);
    }

    [Fact]
    public void The_key_of_that_release_still_signs_a_browser_in_and_out()
    {
        var key = new ApiKey(new ServiceOptions { Urls = [], ApiKey = "the-key-of-this-test" });
        var first = new DefaultHttpContext();
        var second = new DefaultHttpContext();

        key.SignIn(first);
        second.Request.Headers.Cookie = first.Response.Headers.SetCookie.ToString().Split(';')[0];
        ApiKey.SignOut(second.Response);

        Assert.Equal((false, true), (key.Admits(first.Request), key.Admits(second.Request)));
        Assert.StartsWith("solver-session=;", second.Response.Headers.SetCookie.ToString());
    }

    private static IEnumerable<string> SurfaceIn(string folder)
    {
        MetadataReference Library(string name) =>
            MetadataReference.CreateFromFile(Path.Join(folder, $"Solver.{name}.dll"));

        var ours = Projects.Select(Library).ToList();
        var compilation =
            CSharpCompilation.Create("surface", references: [.. ours, Library("Core"), .. SourceMap.Libraries()]);
        return ours.Select(library => (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(library)!)
            .SelectMany(library => PublicMembersOf(library.GlobalNamespace))
            .SelectMany(SignaturesOf)
            .Where(signature => !signature.Contains(".Migrations."))
            .Order(StringComparer.Ordinal);
    }

    /// <summary>A class also has the members that it inherits.</summary>
    private static IEnumerable<string> SignaturesOf(ISymbol member)
    {
        var parent = (member as INamedTypeSymbol)?.BaseType;
        var inherited = (parent is null ? [] : PublicMembersOf(parent))
            .Where(each => each is not IMethodSymbol { MethodKind: MethodKind.Constructor })
            .Select(each => each.ToDisplayString(Signature).Replace($"{parent}.", $"{member}."));
        return inherited.Append(member.ToDisplayString(Signature));
    }

    /// <summary>A property stands for itself by its accessors.</summary>
    private static IEnumerable<ISymbol> PublicMembersOf(INamespaceOrTypeSymbol container) => container.GetMembers()
        .Where(member => member is { DeclaredAccessibility: Accessibility.Public } and not IPropertySymbol)
        .SelectMany(member => member is INamespaceOrTypeSymbol inner ? PublicMembersOf(inner).Append(member) : [member])
        .Where(member => member is not INamespaceSymbol && !IsWrittenForRecord(member));

    private static bool IsWrittenForRecord(ISymbol member) =>
        member.Name is "<Clone>$" or "Equals" or "GetHashCode" or "ToString" or "op_Equality" or "op_Inequality";
}
