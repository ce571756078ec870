using Solver.Cli;
using Solver.Core.Kinds;
using Solver.TestKind;

ProblemKinds.Register(VanKind.Instance);
return await SolverApp.RunProcessAsync(args);
