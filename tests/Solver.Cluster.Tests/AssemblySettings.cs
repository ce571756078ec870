// One for each of the lanes.
[assembly: Xunit.v3.Parallelization(MaxThreads = 3)]
