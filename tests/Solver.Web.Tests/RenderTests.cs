using System.Xml.Linq;
using Solver.TestKit;
using Solver.Web.Tests.Support;

namespace Solver.Web.Tests;

public sealed class RenderTests : IDisposable
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_picture_numbers_the_customers_in_the_tours_order_and_keeps_the_name_as_text()
    {
        (await RenderAsync("<script>&.txt", Inputs.SampleAnswer, "new/tour.svg")).Expect(0);

        var picture = XElement.Load(_folder.PathOf("new/tour.svg"));
        Assert.Equal(["(4, 1)1", "(3, 4)2", "(2, 3)D"], picture.Elements(Svg + "g").Select(pin => pin.Value));
        Assert.Equal("387 s · <script>&.txt", picture.Element(Svg + "text")!.Value);
        Assert.Contains("driving 300 s, waiting 42 s, crossing 45 s", picture.Value);
        Assert.Equal(2 * 10, picture.Element(Svg + "polyline")!.Attribute("points")!.Value.Split(' ').Length);
    }

    [Fact]
    public async Task An_illegal_tour_is_named_and_not_drawn()
    {
        var outcome = await RenderAsync("input_1.txt", Inputs.SampleAnswer.Replace("3 1\n", ""), "tour.svg");

        Assert.Contains("is not one street", outcome.Expect(1).Errors);
        Assert.False(File.Exists(_folder.PathOf("tour.svg")));
    }

    [Fact]
    public async Task It_does_not_write_over_the_tour()
    {
        (await RenderAsync("input_1.txt", Inputs.SampleAnswer, "output.txt")).Expect(2);

        Assert.Equal(Inputs.SampleAnswer, File.ReadAllText(_folder.PathOf("output.txt")));
    }

    private Task<Outcome> RenderAsync(string name, string tour, string picture) => SolverExecutable.RunAsync(
        "render", _folder.Write(name, Inputs.Sample), _folder.Write("output.txt", tour),
        "--out", _folder.PathOf(picture));
}
