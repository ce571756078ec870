using System.CommandLine;

namespace Solver.Cli.Shell;

/// <summary>
/// <c>solver completion</c>. Its scripts ask the executable itself, through System.CommandLine's directive
/// <c>[suggest]</c>, so they stay right after an upgrade.
/// </summary>
internal sealed class CompletionCommand : Command
{
    private readonly Argument<string> _shell =
        new Argument<string>("SHELL") { Description = "The shell that the script is for." }
            .AcceptOnlyFromAmong("bash", "zsh", "fish");

    public CompletionCommand()
        : base("completion", "Print a script that makes the Tab key complete commands and options.")
    {
        this.With(_shell).WithExamples(
            ("For bash, put this line into ~/.bashrc: source <(solver completion bash)", "solver completion bash"),
            ("For zsh, put this line into ~/.zshrc: source <(solver completion zsh)", "solver completion zsh"),
            ("For fish, save this as ~/.config/fish/completions/solver.fish", "solver completion fish"));
        SetAction(invocation =>
        {
            var name = $"completion.{invocation.GetRequiredValue(_shell)}";
            using var script = new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream(name)!);
            invocation.InvocationConfiguration.Output.Write(script.ReadToEnd());
        });
    }
}
