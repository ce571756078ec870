namespace Solver.Cli.Shell;

/// <summary>Where the program keeps its own files, unless it is told another place.</summary>
internal static class UserFolders
{
    /// <summary>For what cannot be worked out again.</summary>
    public static string Data => Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "solver");
}
