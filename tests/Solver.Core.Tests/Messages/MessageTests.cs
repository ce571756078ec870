using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Tests.Messages;

public sealed class MessageTests
{
    private static readonly Message Red = new("red", "the red time");

    [Fact]
    public void The_holes_become_numbers_texts_and_messages()
    {
        var name = "007";

        var message = new Message("sample", $"{Red} of {name} is {12}, " + $"not {1.26:0.#}");

        Assert.Equal("the red time of 007 is 12, not 1.3", message.Text);
        Assert.Equal([Red, "007", 12.0, 1.3], message.Arguments);
    }

    [Fact]
    public void A_number_that_JavaScript_would_change_is_sent_as_text()
    {
        var message = new Message("sample", $"{9_007_199_254_740_993} {ulong.MaxValue} {double.NaN} {1.5:0.00}");

        Assert.Equal(["9007199254740993", "18446744073709551615", "NaN", "1.50"], message.Arguments);
    }

    [Fact]
    public void A_message_comes_back_from_its_JSON()
    {
        var message = new Message("sample", $"{Red} is {0}").At("a.txt");

        var json = JsonSerializer.Serialize(message);

        Assert.Equal(
            """{"code":"text.at","arguments":["a.txt",{"code":"sample","arguments":["""
            + """{"code":"red","arguments":[],"text":"the red time"},0],"text":"the red time is 0"}],"""
            + """
            "text":"a.txt: the red time is 0"}
            """,
            json);
        Assert.Equal(message, JsonSerializer.Deserialize<Message>(json));
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("""{"code":"a","arguments":[]}""")]
    [InlineData("""{"code":"a","arguments":[true],"text":""}""")]
    public void Other_JSON_is_refused(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Message>(json));

    [Fact]
    public void Any_exception_has_a_message()
    {
        Assert.Same(Red, Message.Of(Red.AttachTo(new InvalidDataException(Red.Text))));
        Assert.Equal(Message.Verbatim("Broken pipe"), Message.Of(new IOException("Broken pipe")));
    }

    [Fact]
    public void A_bad_file_spells_out_control_characters_in_its_arguments_too()
    {
        var word = "\u202Eabc";

        var bad = new BadFileException("a\n.txt", 3, new Message("sample", $"found '{word}'"));

        Assert.Equal(@"a\u000A.txt:3: found '\u202Eabc'", bad.Message);
        Assert.Equal(bad.Message, Message.Of(bad).Text);
        Assert.Equal([@"a\u000A.txt:3", bad.ReasonMessage], Message.Of(bad).Arguments);
        Assert.Equal([@"\u202Eabc"], bad.ReasonMessage.Arguments);
    }

    [Fact]
    public void A_bad_file_still_takes_a_reason_without_a_code()
    {
        var bad = new BadFileException("a.txt", null, "is odd");

        Assert.Equal("a.txt: is odd", bad.Message);
        Assert.Equal("is odd", bad.Reason);
    }
}
