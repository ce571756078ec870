// Hangfire's logger, meters and trace sources belong to the process, and a worker in a test needs a core.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.None)]
[assembly: AssemblyFixture(typeof(Servers))]
