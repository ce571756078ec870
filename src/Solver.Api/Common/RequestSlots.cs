namespace Solver.Api.Common;

/// <summary>Bounds how many requests of one sort run at once. Nothing queues for a slot.</summary>
internal sealed class RequestSlots(int count)
{
    private readonly Lock _lock = new();
    private int _taken;

    /// <summary>How many requests hold a slot now.</summary>
    public int Taken => Volatile.Read(ref _taken);

    /// <returns>False if none is free. Otherwise the caller must <see cref="Release"/> it.</returns>
    public bool TryTake()
    {
        lock (_lock)
        {
            if (_taken >= count)
            {
                return false;
            }

            _taken++;
            return true;
        }
    }

    public void Release()
    {
        lock (_lock)
        {
            _taken--;
        }
    }
}
