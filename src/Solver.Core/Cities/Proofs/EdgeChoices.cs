using Solver.Core.Cities.Legs;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// One branch of a symmetric tour problem: the edges that its tours may use, and those that they must.
/// </summary>
internal sealed class EdgeChoices
{
    private readonly ulong[] _allowed;
    private readonly ulong[] _required;

    /// <summary>All tours through some stops.</summary>
    public EdgeChoices(int stops)
    {
        var allStops = (1UL << stops) - 1;
        _allowed = [.. Enumerable.Range(0, stops).Select(stop => allStops ^ StopSet.Of(stop))];
        _required = new ulong[stops];
    }

    private EdgeChoices(ulong[] allowed, ulong[] required)
    {
        _allowed = allowed;
        _required = required;
    }

    /// <summary>By stop: its possible neighbours, the required ones included.</summary>
    public ReadOnlySpan<ulong> Allowed => _allowed;

    /// <summary>By stop: its certain neighbours.</summary>
    public ReadOnlySpan<ulong> Required => _required;

    public EdgeChoices Copy() => new([.. _allowed], [.. _required]);

    public void Forbid(int one, int other)
    {
        _allowed[one] &= ~StopSet.Of(other);
        _allowed[other] &= ~StopSet.Of(one);
    }

    public void Require(int one, int other) => _required.Link(one, other);

    /// <summary>
    /// Constraint propagation on the degrees: a stop with two required edges can have no others, and one with only two
    /// allowed edges needs both.
    /// </summary>
    /// <returns>False if no tour is left.</returns>
    public bool Propagate()
    {
        var isChanged = true;
        while (isChanged)
        {
            isChanged = false;
            for (var stop = 0; stop < _allowed.Length; stop++)
            {
                var allowed = _allowed[stop].Size();
                var required = _required[stop].Size();
                if (allowed < 2 || required > 2)
                {
                    return false;
                }

                if (allowed > required && (allowed == 2 || required == 2))
                {
                    isChanged = true;
                    var undecided = _allowed[stop] & ~_required[stop];
                    foreach (var other in undecided.Members())
                    {
                        if (required == 2)
                        {
                            Forbid(stop, other);
                        }
                        else
                        {
                            Require(stop, other);
                        }
                    }
                }
            }
        }

        return true;
    }
}
