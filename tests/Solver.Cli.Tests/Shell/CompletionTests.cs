namespace Solver.Cli.Tests.Shell;

public sealed class CompletionTests
{
    [Theory]
    [InlineData("solver su", "submit")]
    [InlineData("solver solve in.txt --t", "--threads --time")]
    [InlineData("solver status --state ''", "cancelled finished queued running")]
    [InlineData("solver completion z", "zsh")]
    [InlineData("solver solve ''", "")]
    [InlineData("solver solve 'my folder' --out ti", "")]
    public async Task Bash_is_offered_what_fits_and_otherwise_left_to_complete_a_file(string words, string offered)
    {
        var script = $$"""
            solver() { "$0" "$@"; }
            source <(solver completion bash)
            COMP_WORDS=({{words}})
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _solver
            echo "${COMPREPLY[*]}"
            """;

        var outcome = await ChildProcess.RunAsync("bash", ["-c", script, SolverExecutable.Path]);

        Assert.Equal(offered, outcome.Expect(0).Output.Trim());
    }
}
