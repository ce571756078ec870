namespace Solver.Cluster.Tests;

/// <summary>
/// The tests run in three lanes of about the same length, which wait side by side. A lane has one pair of servers to
/// break, and runs one test at a time. More lanes would cost more starts of RabbitMQ.
/// </summary>
public static class Lanes
{
    [CollectionDefinition]
    public sealed class First : ICollectionFixture<Servers>;

    [CollectionDefinition]
    public sealed class Second : ICollectionFixture<Servers>;

    [CollectionDefinition]
    public sealed class Third : ICollectionFixture<Servers>;
}
