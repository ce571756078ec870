using System.Globalization;
using Solver.LiveOsrm;

// Usage: URL WHOLE NEAR FOLDER. `make test-osrm` explains them.
if (args is not [{ Length: > 0 } url, var wholeUrl, var near, var folder])
{
    Console.Error.WriteLine("Name the server: make test-osrm OSRM=http://127.0.0.1:5000");
    return 2;
}

try
{
    using var osrm = new PlainOsrm(url);
    using var whole = new PlainOsrm(wholeUrl);
    var degrees = Array.ConvertAll(near.Split(','), text => double.Parse(text, CultureInfo.InvariantCulture));
    var stops = await osrm.FindStopsAsync(new(Longitude: degrees[1], Latitude: degrees[0]), count: 300);
    var table = await whole.TableAsync(stops);
    var day = await SolvedDay.OfAsync(stops, url, folder);
    bool[] verdicts =
    [
        Agreement.OfMatrix(day, table, "durations"),
        Agreement.OfMatrix(day, table, "distances"),
        await Agreement.OfRoutesAsync(day, osrm),
    ];
    Console.WriteLine($"Look at the map: {day.Picture}");
    return verdicts.Contains(false) ? 1 : 0;
}
catch (Exception error) when (error is InvalidOperationException or HttpRequestException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
