using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public sealed class CityReaderTests
{
    /// <summary>Longer than the reader's buffer, so that lines straddle its end.</summary>
    private static readonly string Clean =
        SavedForms.Text(CityGenerator.Generate(new CityRecipe(8, 1100, 60), seed: 1), CityWriter.Write);

    public static TheoryData<string> Forms => [.. SavedForms.All.Keys];

    public static TheoryData<string> Faults => [.. BadInputs.All.Keys];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Every_value_lands_in_its_place()
    {
        var city = Read(SavedForms.Utf8(BadInputs.Legal));

        Assert.Equal((2, 3, new Crossing(1, 1)), (city.Rows, city.Columns, city.Depot));
        Assert.Equal([new(1, 3), new(2, 2)], city.Customers);
        Assert.Equal(
            [new(8, 8, 5), new(170, 1000, 32), new(9, 9, 9), new(1, 1, 1), new(1000, 7, 1000), new Light(20, 30, 10)],
            city.Lights.ToArray());
        Assert.Equal(BadInputs.Legal, TextOf(city));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_saved_form_reads_as_the_clean_file(string form) =>
        Assert.Equal(Clean, TextOf(Read(SavedForms.All[form](Clean))));

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task A_saved_form_reads_from_a_stream_that_allows_only_asynchronous_reads(string form)
    {
        using var body = new RequestBody(SavedForms.All[form](BadInputs.Legal));

        Assert.Equal(BadInputs.Legal, TextOf(await CityReader.ReadAsync(body, "in.txt", null, Token)));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Strict_reading_takes_only_whitespace_and_integers(string form)
    {
        var error = Record.Exception(() => Read(SavedForms.All[form](BadInputs.Legal), new() { Strict = true }));

        if (SavedForms.Plain.ContainsKey(form))
        {
            Assert.Null(error);
        }
        else
        {
            Assert.Contains("strict reading allows only", Assert.IsType<BadFileException>(error).Reason);
        }
    }

    [Fact]
    public void Crossings_may_come_in_any_order()
    {
        var lines = Clean.TrimEnd().Split('\n');
        new Random(1).Shuffle(lines.AsSpan(63));

        Assert.Equal(Clean, TextOf(Read(SavedForms.Utf8(string.Join('\n', lines)))));
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_is_located_and_named(string fault)
    {
        var (bytes, line, reason) = BadInputs.All[fault];

        var error = Assert.Throws<BadFileException>(() => Read(bytes));

        Assert.StartsWith($"in.txt:{line}: ", error.Message);
        Assert.Contains(reason, error.Reason);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_fault_deep_in_a_file_has_the_line_that_an_editor_shows(string form)
    {
        var lines = Clean.Split('\n');
        lines[7999] = lines[7000];

        var error = Assert.Throws<BadFileException>(() => Read(SavedForms.All[form](string.Join('\n', lines))));

        Assert.Equal(form == "blank lines" ? (3 * 7999) + 2 : 8000, error.Line);
        Assert.Contains("(7, 338) is listed twice", error.Reason);
    }

    [Fact]
    public void The_limit_counts_unpacked_bytes()
    {
        var packed = SavedForms.Gzip(SavedForms.Utf8(Clean));

        Assert.Equal(Clean, TextOf(Read(packed, new() { MaxBytes = Clean.Length })));
        var error = Assert.Throws<BadFileException>(() => Read(packed, new() { MaxBytes = 100_000 }));
        Assert.Equal("the file unpacks to more than the limit of 100 KB", error.Reason);
    }

    [Theory]
    [InlineData((byte)'7', "longer than the limit")]
    [InlineData((byte)' ', "longer than the limit")]
    [InlineData((byte)'\n', "blank lines in a row")]
    [InlineData((byte)0, "binary data")]
    public void An_endless_file_is_refused_early(byte letter, string reason)
    {
        using var stream = new MemoryStream([.. Enumerable.Repeat(letter, 5_000_000)]);

        var error = Assert.Throws<BadFileException>(() => CityReader.Read(stream, "in.txt", null, Token));

        Assert.Contains(reason, error.Reason);
        Assert.InRange(stream.Position, 1, 2_500_000);
    }

    [Fact]
    public void Cancellation_is_noticed_at_the_next_read()
    {
        using var stop = new CancellationTokenSource();
        using var file = new MemoryStream(SavedForms.Utf8(Clean));
        using var stream = new SourceStream(file) { OnRead = _ => stop.Cancel() };

        Assert.ThrowsAny<OperationCanceledException>(() => CityReader.Read(stream, "in.txt", null, stop.Token));
        Assert.True(file.Position < file.Length);
    }

    private static City Read(byte[] bytes, ReadOptions? options = null) =>
        CityReader.Read(new MemoryStream(bytes), "in.txt", options, Token);

    private static string TextOf(City city) => SavedForms.Text(city, CityWriter.Write);

    /// <summary>As a web server's request body: it yields, gives little at a time, and refuses to block.</summary>
    private sealed class RequestBody(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => throw new InvalidOperationException("A blocking read.");

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken)
        {
            await Task.Yield();
            var piece = new byte[Math.Min(3, buffer.Length)];
            var count = Read(piece, 0, piece.Length);
            piece.AsSpan(0, count).CopyTo(buffer.Span);
            return count;
        }
    }
}
