using Microsoft.AspNetCore.Http;
using Solver.Core.Cities;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Sources;

/// <summary>A way in which an address names a city. One set of routes serves them all.</summary>
internal interface ICitySource
{
    /// <exception cref="BadHttpRequestException">The address names no city.</exception>
    Task<(string Name, City City)> LoadAsync();
}

/// <summary>A way in which an address names a stored input, which has tours as well as a city.</summary>
internal interface IInputSource : ICitySource
{
    Store Store { get; }

    ProblemCache Problems { get; }

    CancellationToken Cancellation { get; }

    /// <exception cref="BadHttpRequestException">The address names no input.</exception>
    Task<InputRow> FindAsync();

    /// <summary>Whether the caller may change the progress of the input that was found.</summary>
    bool MayReport(InputRow input);

    async Task<(string Name, City City)> ICitySource.LoadAsync()
    {
        var input = await FindAsync();
        return (input.Name, await Problems.CityAsync(input));
    }
}
