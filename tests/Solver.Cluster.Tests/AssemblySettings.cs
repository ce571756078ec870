// Each class has servers of its own to break, so that several can wait side by side.
[assembly: Xunit.v3.Parallelization(MaxThreads = 3)]
