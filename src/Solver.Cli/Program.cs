using Solver.Cli;

return await SolverApp.RunProcessAsync(args);
