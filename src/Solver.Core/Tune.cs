namespace Solver.Core;

internal static class Tune
{
    public static double Get(string name, double fallback) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : fallback;
    public static readonly bool Log = Get("LOG", 0) > 0;
}
