using System.Text;
using Solver.Days.Reporting;

namespace Solver.Days.Tests;

public sealed class PictureTests
{
    private static readonly byte[] Start = [0xFF, 0xD8];
    private static readonly byte[] End = [0xFF, 0xD9];
    private static readonly byte[] Tables = Segment(0xDB, 0, 1, 2);

    /// <summary>Its pixels have an escaped 0xFF and a restart marker.</summary>
    private static readonly byte[] Scan = [.. Segment(0xDA, 1, 1, 0), 7, 0xFF, 0, 8, 0xFF, 0xD0, 9];

    [Fact]
    public void A_place_is_lost_wherever_it_hides_and_the_pixels_stay()
    {
        var place = Encoding.ASCII.GetBytes("GPS 50.01 10.02");
        byte[] exif = Segment(0xE1, [.. place, .. Start, .. End]);
        byte[] file =
        [
            .. Start, .. exif, 0xFF, .. Tables, .. Frame(640), .. Scan,
            .. Segment(0xFE, place), .. Scan, .. End, .. place,
        ];

        Assert.Equal([.. Start, .. Tables, .. Frame(640), .. Scan, .. Scan, .. End], Pictures.Strip(file));
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_is_no_picture_or_is_too_large_is_refused()
    {
        byte[] whole = [.. Start, .. Tables, .. Frame(640), .. Scan, .. End];
        static string Refusal(byte[] file) => Assert.Throws<DayException>(() => Pictures.Strip(file)).Message;

        Assert.All(
            Enumerable.Range(0, whole.Length), length => Assert.Contains("not a whole JPEG", Refusal(whole[..length])));
        Assert.Contains("not a whole JPEG", Refusal("<svg onload=alert(1)>"u8.ToArray()));
        Assert.Contains("not a whole JPEG", Refusal([.. Start, .. End]));
        Assert.Contains("4096 pixels", Refusal([.. Start, .. Frame(4097), .. Scan, .. End]));
    }

    private static byte[] Segment(byte marker, params byte[] body) =>
        [0xFF, marker, 0, (byte)(body.Length + 2), .. body];

    private static byte[] Frame(int width) => Segment(0xC0, 8, 0, 100, (byte)(width >> 8), (byte)width, 1);
}
