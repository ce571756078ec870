using System.Runtime.ExceptionServices;

namespace Solver.Core.Running;

/// <summary>The calling thread and dedicated helpers, sharing out loops.</summary>
/// <remarks>
/// Not the thread pool: minutes of arithmetic there starve a worker's heartbeats, and a search may need a hand-over of
/// microseconds for each of its steps.
/// </remarks>
internal sealed class ThreadTeam : IDisposable
{
    private readonly List<Thread> _helpers;
    private readonly Barrier _barrier;
    private Action<int, int>? _body;
    private int _count;
    private int _next;
    private Exception? _failure;

    public ThreadTeam(int size)
    {
        _barrier = new Barrier(size);
        _helpers = new List<Thread>(size - 1);
        try
        {
            while (Size < size)
            {
                _helpers.Add(StartHelper(member: Size));
            }
        }
        catch (OutOfMemoryException)
        {
            // The helpers that did start would wait for the others for ever.
            _barrier.RemoveParticipants(size - Size);
            Dispose();
            throw;
        }
    }

    /// <summary>
    /// A team of the calling thread alone. It has no state, so any number of threads may use it at once.
    /// </summary>
    public static ThreadTeam Solo { get; } = new(1);

    public int Size => _helpers.Count + 1;

    /// <summary>Calls <c>body(item, member)</c> for each item below <paramref name="count"/>. Not re-entrant.</summary>
    public void For(int count, Action<int, int> body)
    {
        if (count <= 1 || Size == 1)
        {
            for (var item = 0; item < count; item++)
            {
                body(item, 0);
            }

            return;
        }

        _body = body;
        _count = count;
        _next = 0;
        _failure = null;
        _barrier.SignalAndWait();
        TakeItems(body, 0);
        if (_failure is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    public void Dispose()
    {
        _body = null;
        _barrier.SignalAndWait();
        _helpers.ForEach(helper => helper.Join());
        _barrier.Dispose();
    }

    private Thread StartHelper(int member)
    {
        var helper = new Thread(() => Help(member)) { IsBackground = true, Name = "Solver search" };
        helper.Start();
        return helper;
    }

    private void Help(int member)
    {
        _barrier.SignalAndWait();
        while (_body is { } body)
        {
            TakeItems(body, member);
            _barrier.SignalAndWait();
        }
    }

    private void TakeItems(Action<int, int> body, int member)
    {
        try
        {
            while (_failure is null)
            {
                var item = Interlocked.Increment(ref _next) - 1;
                if (item >= _count)
                {
                    break;
                }

                body(item, member);
            }
        }
        catch (Exception exception)
        {
            lock (_helpers)
            {
                // A fault may make the others give up, and must not be hidden by that. Nothing here allocates, since
                // the fault may be that memory ran out, and one more on a helper would end the process.
                _failure = _failure is null or OperationCanceledException ? exception : _failure;
            }
        }

        _barrier.SignalAndWait();
    }
}
