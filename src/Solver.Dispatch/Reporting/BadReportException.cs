namespace Solver.Dispatch.Reporting;

/// <summary>A report that no log would take, however often it is sent.</summary>
public sealed class BadReportException(string message) : Exception(message);
