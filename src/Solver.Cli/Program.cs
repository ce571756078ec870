using Solver.Cli;
using Solver.Cli.Shell;

Console.SetError(new LossyWriter(Console.Error));
var invocation = SolverApp.Parse(args, ProcessClock.Age);
using var stop = new StopSignals(invocation);
return await SolverApp.RunAsync(invocation, stop.Token);
