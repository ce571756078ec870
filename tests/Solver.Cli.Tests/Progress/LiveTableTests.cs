using Solver.Cli.Progress;
using Solver.Core.Batches;
using Spectre.Console.Testing;

namespace Solver.Cli.Tests.Progress;

public sealed class LiveTableTests
{
    [Fact]
    public void A_row_gives_input_size_best_gain_and_state()
    {
        var input = new InputStatus("[red]a.txt")
        {
            State = InputState.Running,
            Kind = "city",
            Rows = 5,
            Columns = 6,
            Customers = 2,
            FirstTime = 400,
            BestTime = 387,
        };

        var screen = Draw([input], height: 24);

        Assert.Equal("│ [red]a.txt │ 5×6, 2 customers │      387 │ 3.25% │ running │", screen[3]);
        Assert.Equal("1:05 left · 1 input: 1 with a tour, 0 proven", screen[^1]);
    }

    [Fact]
    public void Beside_a_cost_each_best_names_its_unit()
    {
        var round = new InputStatus("a.json") { Kind = "round", BestTime = 387, Unassigned = 1 };
        var fleet = new InputStatus("b.json") { Kind = "fleet", BestTime = 900, TimeIsCost = true, Unassigned = 2 };

        var screen = Draw([round, fleet], height: 24);

        Assert.DoesNotContain("(s)", screen[1]);
        Assert.Contains(" 387 s │", screen[3]);
        Assert.Contains(" cost 900 │", screen[4]);
        Assert.EndsWith("; 1 job and 2 tasks unassigned", screen[^1]);
    }

    [Fact]
    public void A_long_list_fits_the_screen_and_shows_what_runs()
    {
        var prefix = new string('长', 60);
        var inputs = Enumerable.Range(1, 100).Select(number => new InputStatus($"{prefix}input_{number}.txt")
        {
            State = number == 77 ? InputState.Running : InputState.Queued,
        });

        var screen = Draw([.. inputs], height: 24);

        Assert.InRange(screen.Length, 20, 23);
        Assert.Contains(screen, line => line.Contains("input_77.txt", StringComparison.Ordinal));
        Assert.EndsWith("(84 not shown)", screen[^1]);
    }

    private static string[] Draw(InputStatus[] inputs, int height)
    {
        using var console = new TestConsole();
        console.Write(LiveTable.Render(inputs, TimeSpan.FromSeconds(65), console.Profile.Width, height));
        return console.Output.TrimEnd().Split('\n');
    }
}
