namespace Solver.Jobs.Messages;

/// <summary>RabbitMQ answers, but will not have this process as it is set up. Trying again cannot help.</summary>
public sealed class BrokerRefusedException(string message, Exception cause) : IOException(message, cause);
