using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Jobs.Hosting;

namespace Solver.Service.Tests.Api;

public sealed class MemoryGateTests
{
    [Fact]
    public void However_requests_come_and_go_they_hold_at_most_two_thirds_and_give_all_back()
    {
        var random = new Random(1);
        var gate = new MemoryGate(1000);
        var leases = Enumerable.Range(0, 6).Select(_ => gate.Open()).ToList();
        var held = new long[leases.Count];
        var refusals = 0;
        for (var step = 0; step < 3000; step++)
        {
            var request = random.Next(leases.Count);
            var bytes = random.Next(random.GetItems([1, 40, 601], 1)[0]);

            var refusal = Record.Exception(() => leases[request].Need(bytes));

            held[request] = refusal is null ? bytes : 0;
            refusals += refusal is RetryLaterException ? 1 : 0;
            Assert.InRange(held.Sum(), 0, 660);
            Assert.True(refusal is null || held.Sum() + bytes > gate.SharedBytes, "It was refused, though it fits.");
        }

        leases.ForEach(lease => lease.Dispose());
        Assert.InRange(refusals, 100, 2000);
        Assert.Equal(0, gate.ChargedBytes);
    }

    [Fact]
    public void Of_several_requests_that_grow_too_large_for_each_other_the_last_is_served()
    {
        var gate = new MemoryGate(1000);
        var leases = Enumerable.Range(0, 3).Select(_ => gate.Open()).ToList();
        leases.ForEach(lease => lease.Need(100));

        var served = leases.Select(lease => Record.Exception(() => lease.Need(600)) is null);

        Assert.Equal([false, false, true], served.ToList());
    }

    [Fact]
    public void What_can_never_fit_is_not_asked_to_come_again()
    {
        using var lease = new MemoryGate(1000).Open();

        var error = Assert.Throws<BadHttpRequestException>(() => lease.Need(601));

        Assert.Equal(StatusCodes.Status413PayloadTooLarge, error.StatusCode);
    }
}
