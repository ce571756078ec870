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
        _allowed = [.. Enumerable.Range(0, stops).Select(stop => ((1UL << stops) - 1) ^ StopSet.Of(stop))];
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

    public void Forbid(int one, int other) =>
        (_allowed[one], _allowed[other]) = (_allowed[one] & ~StopSet.Of(other), _allowed[other] & ~StopSet.Of(one));

    public void Require(int one, int other) => _required.Link(one, other);

    /// <summary>Draws all that follows from every stop having two neighbours. False if no tour is left.</summary>
    public bool Propagate()
    {
        for (var isChanged = true; isChanged;)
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
                    Action<int, int> decide = required == 2 ? Forbid : Require;
                    foreach (var other in (_allowed[stop] & ~_required[stop]).Members())
                    {
                        decide(stop, other);
                    }
                }
            }
        }

        return true;
    }
}
