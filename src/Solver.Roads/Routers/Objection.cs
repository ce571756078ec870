namespace Solver.Roads.Routers;

/// <summary>Why a router has refused a request that it would answer in another form.</summary>
internal enum Objection
{
    TooLarge,
    UrlTooLong,

    /// <summary>One of the places is off its map, or no road joins it to the others.</summary>
    Unconnected,
}

/// <param name="objection">Why.</param>
/// <param name="refusal">What to tell the user if no other form helps.</param>
internal sealed class ObjectionException(Objection objection, Exception refusal) : Exception(refusal.Message)
{
    public Objection Objection => objection;

    public Exception Refusal => refusal;
}
