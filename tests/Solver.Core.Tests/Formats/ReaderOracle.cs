using System.Diagnostics;
using Solver.Core.Cities;
using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Formats;

/// <summary>What must hold for any bytes at all. The property tests and the fuzzer share it.</summary>
internal static class ReaderOracle
{
    private const string Name = "file";

    /// <summary>Throws unless the bytes give a city or a located error, and the same by every route.</summary>
    /// <returns>Whether they are a legal input.</returns>
    public static bool CheckInput(byte[] bytes)
    {
        var strictly = new ReadOptions { Strict = true };
        var city = Check(bytes, stream => CityReader.Read(stream, Name), CityWriter.Write);
        var strict = Check(bytes, stream => CityReader.Read(stream, Name, strictly), CityWriter.Write);
        Require(strict is null || (city is not null && strict.SequenceEqual(city)), "strict reading differs");
        return city is not null;
    }

    /// <summary>Throws unless the bytes give a tour or a located error, with a replay and without.</summary>
    /// <returns>Whether they are a legal output for the city.</returns>
    public static bool CheckOutput(byte[] bytes, City city)
    {
        Check(bytes, stream => TourReader.Read(stream, Name), TourWriter.Write);
        return Check(bytes, stream => TourReader.Read(stream, Name, city), TourWriter.Write) is not null;
    }

    /// <summary>Throws unless the bytes give a round that can be stored, or a located error.</summary>
    /// <returns>Whether they are a legal round.</returns>
    public static bool CheckRound(byte[] bytes)
    {
        if (Check(bytes, stream => RoundReader.Read(stream, Name), RoundWriter.Write) is null)
        {
            return false;
        }

        var packed = RoundReader.Read(new MemoryStream(bytes), Name).Pack();
        Require(packed.SequenceEqual(ProblemKinds.UnpackProblem(packed).Pack()), "it does not come back from a store");
        return true;
    }

    /// <summary>Throws unless the bytes give a solution or a located error, with a replay and without.</summary>
    /// <returns>Whether they are a legal solution of the round.</returns>
    public static bool CheckSolution(byte[] bytes, Round round)
    {
        static void Write(Stream stream, RoundSolution solution) => RoundSolutionWriter.Write(stream, solution);
        Check(bytes, stream => RoundSolutionReader.Read(stream, Name), Write);
        if (Located(() => RoundSolutionReader.Read(new MemoryStream(bytes), Name, round)) is not { } legal)
        {
            return false;
        }

        // A file may leave out waits that the writer always states, so here it is stored instead of written.
        var solution = round.Check(legal);
        var stored = ProblemKinds.UnpackSolution(solution.Time, solution.Pack());
        Require(stored.Time == solution.Time, "it does not come back from a store");
        return true;
    }

    /// <summary>Throws unless the bytes give a problem that can be stored and written, or a located error.</summary>
    /// <returns>Whether they are a legal fleet.</returns>
    public static bool CheckFleet(byte[] bytes, string name)
    {
        if (Located(() => FileKinds.ReadProblem(new MemoryStream(bytes), name)) is not Fleet fleet)
        {
            return false;
        }

        Require(fleet.Hash == ProblemKinds.UnpackProblem(fleet.Pack()).Hash, "it does not come back from a store");
        return !name.EndsWith(".json", StringComparison.Ordinal)
            || Check(bytes, stream => FleetReader.Read(stream, name), FleetWriter.Write) is not null;
    }

    /// <summary>Throws unless the bytes give a solution or a located error, with a replay and without.</summary>
    /// <returns>Whether they are a legal solution of the fleet.</returns>
    public static bool CheckSolution(byte[] bytes, Fleet fleet, string name)
    {
        ISolution? Read(Fleet? of) => Located(() => FileKinds.ReadSolution(new MemoryStream(bytes), name, of));
        if (Read(null) is FleetSolution claimed)
        {
            // Neither may throw, however wrong the claims are.
            _ = claimed.Score;
            _ = fleet.Explain(claimed).Count();
        }

        if (Read(fleet) is not { } legal)
        {
            return false;
        }

        var solution = fleet.Check(fleet.Restate(legal));
        var stored = ProblemKinds.UnpackSolution(solution.Time, solution.Pack());
        Require(stored.Score == legal.Score, "it does not come back from a store");
        return true;
    }

    private static T? Located<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (BadFileException error)
        {
            Require(error.Line >= 1 && !error.Message.Any(char.IsControl), $"not a located error: {error.Message}");
            return null;
        }
    }

    private static byte[]? Check<T>(byte[] bytes, Func<Stream, T> read, Action<Stream, T> write)
    {
        (byte[]? Clean, string? Error) Outcome(Stream stream)
        {
            try
            {
                using var clean = new MemoryStream();
                write(clean, read(stream));
                return (clean.ToArray(), null);
            }
            catch (BadFileException error)
            {
                Require(error.Line >= 1 && !error.Message.Any(char.IsControl), $"not a located error: {error.Message}");
                return (null, error.Message);
            }
        }

        // A byte at a time, the reader never holds enough for its fast path, so this compares that with the plain one.
        var whole = Outcome(new MemoryStream(bytes));
        var trickled = Outcome(new TrickleStream(bytes, 1));

        // Of a fault in the text and a fault in its packing, which is met first depends on the size of the reads.
        var isPacked = bytes is [0x1F, 0x8B, ..];
        Require(whole.Error == trickled.Error || isPacked, $"'{whole.Error}' at once, '{trickled.Error}' byte by byte");
        Require(whole.Clean.AsSpan().SequenceEqual(trickled.Clean), "the result depends on the size of the reads");
        if (whole.Clean is { } clean)
        {
            Require(clean.AsSpan().SequenceEqual(Outcome(new MemoryStream(clean)).Clean), "it does not read back");
        }

        return whole.Clean;
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new UnreachableException(otherwise);
        }
    }
}
