using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestFramework(typeof(Solver.Tests.SortingFramework))]

namespace Solver.Tests;

/// <summary>
/// xUnit, which also gives the trait <c>Level=Integration</c> to the tests that <c>make test-quick</c> leaves out. It
/// goes by what a class uses, so nobody has to mark one.
/// </summary>
internal sealed class SortingFramework : XunitTestFramework
{
    private const BindingFlags AnyVisibility = BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The service, a running program, and the result of a command.</summary>
    private static readonly string[] WholePrograms = ["LocalService", "ChildProcess", "Outcome"];

    protected override ITestFrameworkDiscoverer CreateDiscoverer(Assembly assembly) =>
        new Discoverer(new XunitTestAssembly(assembly, configFilePath: null));

    private static bool IsIntegration(IXunitTestClass testClass) =>
        TakesFixture(testClass.Class)
        || AwaitsWholeProgram(testClass.Class)
        || StartsFixtureFirst(testClass.TestCollection.TestAssembly);

    /// <summary>Servers and browsers reach a test as fixtures.</summary>
    private static bool TakesFixture(Type type) => type.GetConstructors()
        .SelectMany(constructor => constructor.GetParameters())
        .Any(parameter => parameter.ParameterType != typeof(ITestOutputHelper));

    /// <summary>Such a project starts its server for any test, even for one that does not use it.</summary>
    private static bool StartsFixtureFirst(IXunitTestAssembly project) =>
        project.AssemblyFixtureTypes.Any(fixture => fixture.IsAssignableTo(typeof(IAsyncLifetime)));

    /// <summary>The compiler makes a nested type of each async method, with a field for what it awaits.</summary>
    private static bool AwaitsWholeProgram(Type type)
    {
        var awaited = type.GetFields(AnyVisibility | BindingFlags.Instance)
            .SelectMany(field => field.FieldType.GenericTypeArguments);
        return awaited.Any(result => WholePrograms.Contains(result.Name))
            || type.GetNestedTypes(AnyVisibility).Any(AwaitsWholeProgram);
    }

    private sealed class Discoverer(IXunitTestAssembly assembly) : XunitTestFrameworkDiscoverer(assembly)
    {
        protected override ValueTask<bool> FindTestsForType(
            IXunitTestClass testClass, ITestFrameworkDiscoveryOptions options, Func<ITestCase, ValueTask<bool>> found)
        {
            ValueTask<bool> MarkAsync(ITestCase test)
            {
                ((XunitTestCase)test).Traits["Level"] = ["Integration"];
                return found(test);
            }

            return base.FindTestsForType(testClass, options, IsIntegration(testClass) ? MarkAsync : found);
        }
    }
}
