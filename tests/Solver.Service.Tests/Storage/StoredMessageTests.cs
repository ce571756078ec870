using Microsoft.EntityFrameworkCore;
using Solver.Cli.Service;
using Solver.Core.Messages;

namespace Solver.Service.Tests.Storage;

/// <summary>A process of an earlier release knows only the English column, and may run beside this one.</summary>
public sealed class StoredMessageTests
{
    [Theory]
    [InlineData("UPDATE inputs SET error = 'Other words.', error_json = NULL", "Other words.")]
    [InlineData("UPDATE inputs SET error = 'Other words.'", "Other words.")]
    [InlineData("UPDATE inputs SET error = NULL", null)]
    public async Task An_error_is_what_the_English_column_says(string change, string? expected)
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var id = await service.Api.SubmitAsync([new InputFile("empty.txt", "")]);
        Assert.Equal("text.at", (await service.Api.JobAsync(id)).Inputs[0].ErrorMessage?.Code);

        await service.Store.WriteAsync(db => db.Database.ExecuteSqlRawAsync(change, Cancellation), Cancellation);

        var input = await service.Store.ReadAsync(db => db.Inputs.SingleAsync(Cancellation), Cancellation);
        Assert.Equal(expected is null ? null : Message.Verbatim(expected), input.ErrorMessage);
    }
}
