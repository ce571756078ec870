using Microsoft.AspNetCore.Http;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Access;

/// <summary>A way in which an address names a stored input. One set of routes serves them all.</summary>
internal interface IInputSource
{
    CancellationToken Cancellation { get; }

    /// <exception cref="BadHttpRequestException">
    /// The address names no input, or one of a kind that has not registered.
    /// </exception>
    Task<InputRow> FindAsync();

    /// <summary>Whether the caller may change the progress of the input that was found.</summary>
    bool MayReport(InputRow input);
}
