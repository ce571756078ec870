using Solver.Core.Messages;

namespace Solver.Worker;

/// <summary>What the store holds of an input cannot be read, which no worker could do better.</summary>
internal sealed class DamagedInputException : Exception
{
    public DamagedInputException(InvalidDataException cause)
        : base(cause.Message, cause)
    {
        var damaged = new Message("input.damaged", "The stored input is damaged or gone.");
        Core.Messages.Message.Of(cause, damaged).AttachTo(this);
    }
}
