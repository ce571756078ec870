namespace Solver.Worker;

/// <summary>What the store holds of an input cannot be read, which no worker could do better.</summary>
internal sealed class DamagedInputException(InvalidDataException cause) : Exception(cause.Message, cause);
