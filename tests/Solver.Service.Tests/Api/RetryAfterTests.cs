using Microsoft.AspNetCore.Http;
using Npgsql;
using Solver.Api.Common;
using Solver.Jobs.Hosting;

namespace Solver.Service.Tests.Api;

public sealed class RetryAfterTests
{
    [Fact]
    public void An_error_that_will_pass_says_when_in_whole_seconds_and_no_other_does()
    {
        static string HeaderFor(Exception error)
        {
            var response = new DefaultHttpContext().Response;
            RetryAfterHeader.Set(response, error);
            return response.Headers.RetryAfter.ToString();
        }

        Exception[] errors =
        [
            Refusals.Busy("Full.", TimeSpan.Zero),
            Refusals.TooMany("Too often.", TimeSpan.FromSeconds(2.1)),
            new NpgsqlException("Away.", new IOException()),
            Refusals.BadRequest("Wrong."),
        ];

        Assert.Equal(["1", "3", "5", ""], errors.Select(HeaderFor));
    }
}
