using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

/// <summary>
/// Legal files, in every saved form, with a few bytes changed. <see cref="ReaderOracle"/> judges each.
/// </summary>
public sealed class MutationTests
{
    private const int Trials = 3000;

    private static readonly byte[] LikelyBytes = "0123456789 \n\r\t,;.-+\""u8.ToArray();

    [Fact]
    public void A_mutated_input_gives_a_city_or_a_located_error() => Run(
        random => SavedForms.Text(
            CityGenerator.Generate(new CityRecipe(random.Next(1, 5), random.Next(4, 12), 3), (ulong)random.Next()),
            CityWriter.Write),
        ReaderOracle.CheckInput);

    [Fact]
    public void A_mutated_output_gives_a_tour_or_a_located_error() => Run(
        _ => SavedForms.Text(Sample.Answer, TourWriter.Write), bytes => ReaderOracle.CheckOutput(bytes, Sample.City));

    private static void Run(Func<Random, string> makeLegal, Func<byte[], bool> isLegal)
    {
        var forms = SavedForms.All.Values.ToArray();
        var legal = Mutations.CountLegal(Trials, isLegal, (seed, random) =>
        {
            // Half are clean, since only those reach the fast path.
            var save = seed % 2 == 0 ? SavedForms.Utf8 : forms[random.Next(forms.Length)];
            var bytes = save(makeLegal(random));
            for (var changes = random.Next(1, 4); changes > 0; changes--)
            {
                bytes = Mutations.Change(bytes, random, LikelyBytes);
            }

            return bytes;
        });

        // Both outcomes must occur, or the mutations test little.
        Assert.InRange(legal, Trials / 200, Trials / 2);
    }
}
