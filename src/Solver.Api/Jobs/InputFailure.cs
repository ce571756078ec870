namespace Solver.Api.Contracts;

/// <summary>The kind of an input's failure, which says what would mend it.</summary>
public enum InputFailure
{
    /// <summary>The file cannot be an input of its job. It must be corrected and submitted again.</summary>
    Illegal,

    /// <summary>The file did not arrive whole. It must be sent again.</summary>
    Incomplete,

    /// <summary>Its passes kept failing. More time gives it another chance.</summary>
    GivenUp,

    /// <summary>The job ended before it had a tour. More time lets the search go on.</summary>
    NoTour,
}
