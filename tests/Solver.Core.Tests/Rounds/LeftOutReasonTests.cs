using System.Reflection;
using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

public sealed class LeftOutReasonTests
{
    [Fact]
    public void Every_plain_reason_is_found_by_its_text()
    {
        var reasons = typeof(LeftOutReasons)
            .GetProperties(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Select(property => (Message)property.GetValue(null)!)
            .ToList();

        Assert.NotEmpty(reasons);
        Assert.All(reasons, reason => Assert.Equal(reason, LeftOutReasons.Of(reason.Text)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("Bakery")]
    [InlineData("O'Neill': no route can serve both")]
    public void A_reason_that_names_another_stop_is_found_with_that_name(string? description)
    {
        var other = new DeliveryJob(ulong.MaxValue, new(1)) { Description = description };

        Message[] reasons = [LeftOutReasons.ClashesWith(other), LeftOutReasons.FitsInPlaceOf(other)];

        Assert.All(reasons, reason =>
        {
            Assert.Equal([description ?? $"{ulong.MaxValue}"], reason.Arguments);
            Assert.Equal(reason, LeftOutReasons.Of(reason.Text));
        });
    }

    [Theory]
    [InlineData("the van is full")]
    [InlineData("no room in this route, but it would fit in place of '")]
    public void Another_programs_reason_stays_as_it_is(string text) =>
        Assert.Equal(Message.Verbatim(text), LeftOutReasons.Of(text));
}
