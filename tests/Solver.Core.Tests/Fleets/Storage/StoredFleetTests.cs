using System.Security.Cryptography;
using Solver.Core.Fleets.Generating;
using Solver.Core.Fleets.Storage;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Problems;
using Solver.Core.Tests.Formats;
using Solver.Core.Tests.Kinds;

namespace Solver.Core.Tests.Fleets.Storage;

public class StoredFleetTests
{
    // Never change them: a fleet's hash in the store is that of these bytes.
    private const string StoredFleet =
        "A3UCAAACAAAAAQEAAAAAAQAAAAAAACRAAAAAAAAASUABAAAAAAEAAAAAAAAkQAAAAAAAAElAA2NhcoBwAAAAAAAAIP0AAAAAAAACAAAA"
        + "CgQCAAAAAQAAAAIAAAABA3ZhbvQDoDgD6AIkAQAAAAWEBwEAAAAwdQAAAAAAAECcAAAAAAAAAgAAAAkEAQNUZWEAAAAAAADwPwEJAaCc"
        + "AQGQvwUBsOoBAQAAAAEHAQEDQW5uAAEDMTcxAAIAAQAAAAAABGJpa2UwdQAAAAAAAFDDAAAAAAAAAgAAAAMBAAAAAAAAkBwAAAAAAAAA"
        + "AAAAAAAA4D8AAAAAAAAAAAAAAAADAAAABwEBAAAAATMzMzMzMyRAzczMzMwMSUA8rAIBAAAAA3ZhbngCAAAAA2J1cwEDdmFu8AECAAAA"
        + "SHEAAAAAAACgjAAAAAAAAECcAAAAAAAAKKAAAAAAAAABCUNhZsOpIOeOiwEGMSBRdWF5AAEEUmluZwIAAAAEAQIAAAABAAEAAAABAAAA"
        + "CggBAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAgEAAAAAAAAAAAAJAQIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAA"
        + "AwAAAAABAAAABwEBAAAAAAAeAAAAAAAAAAAAAAAAAAAAAAcBAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAAAgIBAAAAAgAAAAEAMgAC"
        + "AAAAA2NhcgMAAAACAAAAgHAAAAAAAACgjAAAAAAAAAAAAAABAARiaWtlAwAAAAIAAAAAAAAAAAAAAECcAAAAAAAAAgAAAAAAAAAAAPA/"
        + "mpmZmZmZ6T8AAQIBAVmF4dFZhQEBaR3h0WkdAQEAAAIDAQICAwAAAQIBAgECAAACAYmhiQG5obkBABMPEwALDwsAAgEAvSEB9b31AQAA"
        + "AgMAAQIBAAEBAQgJAQYIBgE=";

    private const string StoredSolution =
        "AwIAAAABBgAAAACA4QEAAQAAAAABAAAAAAAAJEAAAAAAAABJQAAAAAAAAQACAAAABAEB2OUBAQcBAQAAAAEzMzMzMzMkQM3MzMzMDElA"
        + "AQlDYWbDqSDnjosAePAB2AQBiCcCAAAAAQACwOgBAQcBAQAAAAAAAAAe2AQBiCcCAAAAAwIE3ugBAQUAAQNUZWHSAQCEB9gEAYgnAgAA"
        + "AAMCA5z0AQEHAQIAAAAAAAAAAMAHAcA+AgAAAAEABfz3AQABAAAAAAEAAAAAAAAkQAAAAAAAAElAAAAAAKALAeBdAgAAAAEAAQNBbm7b"
        + "GwwCAAAABgMCAAAAAwICAwAAAACw6gEAAAAAAAAAAAIAAAACAQGw6gEBCAECAAAAAAAAAAAAAAIAAAAAAAWo9QEAAQAAAAAAAAAAAPgK"
        + "AAIAAAAAAAAHAAIAAAACAQIAAAAAAAEAAAABCQECAAAAAAABIG5vIHZlaGljbGUgaGFzIHRoZSBza2lsbHMgZm9yIGl0AIDhAQADKAA=";

    [Fact]
    public void A_fleet_is_stored_as_it_always_was()
    {
        var stored = Convert.FromBase64String(StoredFleet);

        Assert.Equal(stored, FleetSeeds.Fleet.Pack());
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(stored)), FleetSeeds.Fleet.Hash);
        Assert.Equal(stored, ProblemKinds.UnpackProblem(stored).Pack());
    }

    [Fact]
    public void So_is_a_solution_which_needs_no_fleet_to_be_written()
    {
        var stored = Convert.FromBase64String(StoredSolution);
        var solution = FleetSeeds.Solution with { ComputingTimes = new(3, 40) };

        Assert.Equal(stored, FleetSeeds.Fleet.Check(solution).Pack());
        Assert.Equal(
            SavedForms.Text(solution, FileKinds.WriteSolution),
            SavedForms.Text(ProblemKinds.UnpackSolution(solution.Time, stored), FileKinds.WriteSolution));
    }

    [Fact]
    public void Bytes_that_are_cut_off_overlong_or_newer_are_refused()
    {
        Assert.All(
            StoredFormsTests.Damaged(Convert.FromBase64String(StoredFleet)),
            bytes => Assert.Throws<InvalidDataException>(() => ProblemKinds.UnpackProblem(bytes)));
        Assert.All(
            StoredFormsTests.Damaged(Convert.FromBase64String(StoredSolution)),
            bytes => Assert.Throws<InvalidDataException>(() => ProblemKinds.UnpackSolution(1, bytes)));
    }

    /// <summary>A client sends these bytes to the service, which must hold them to the rules of a file.</summary>
    [Fact]
    public void Any_changed_byte_gives_a_legal_fleet_or_is_refused() => RandomCities.ForAll(2000, random =>
    {
        var bytes = Convert.FromBase64String(StoredFleet);
        bytes[random.Next(1, bytes.Length)] = (byte)random.Next(256);

        Problem? read = null;
        var error = Record.Exception(() => read = ProblemKinds.UnpackProblem(bytes));

        Assert.True(error is null or InvalidDataException, $"{error}");
        Assert.Equal(read?.Hash, read is null ? null : ProblemKinds.UnpackProblem(read.Pack()).Hash);
    });

    [Theory]
    [InlineData(254, 1)]
    [InlineData(255, 2)]
    [InlineData(65_535, 3)]
    [InlineData(500_000_000, 4)]
    public void A_matrix_takes_as_many_bytes_as_its_largest_entry_needs(int largest, int width)
    {
        var random = new Random(width);
        int[] cells = [-1, largest, .. Enumerable.Range(0, 70_000).Select(_ => random.Next(largest))];
        using var stream = new MemoryStream();

        PackedCells.Write(stream, cells);
        ReadOnlySpan<byte> bytes = stream.ToArray();

        Assert.Equal(1 + (width * cells.Length), bytes.Length);
        Assert.Equal(bytes.Length, PackedCells.LengthOf(cells));
        Assert.Equal(cells, PackedCells.Read(ref bytes, cells.Length));
        Assert.True(bytes.IsEmpty);
    }

    [Fact]
    public async Task A_fleet_travels_to_the_service_in_less_than_half_of_its_tables()
    {
        var fleet = FleetGenerator.Generate(new FleetRecipe(300), seed: 1);
        var sent = PackedTransfer.Write(fleet);
        using var stream = new MemoryStream(sent.ToArray());

        var received = await PackedTransfer.ReadAsync(stream, TestContext.Current.CancellationToken);

        Assert.Equal(fleet.Hash, received.Hash);
        Assert.InRange(sent.Length, 1, fleet.Routing.Tables.Sum(table => table.Bytes) / 2);
    }
}
