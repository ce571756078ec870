using System.CommandLine;
using Solver.Cli.Client;
using Solver.Cli.Render;
using Solver.Cli.Service;

var root = new RootCommand("Finds the fastest delivery tours through a city of traffic lights.");
foreach (var command in RenderCommands.All().Concat(ServiceCommands.All()).Concat(ClientCommands.All()))
{
    root.Add(command);
}

return await root.Parse(args).InvokeAsync();
