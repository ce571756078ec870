using System.Xml.Linq;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Roads;

namespace Solver.Cli.Pictures;

/// <summary>Draws the solutions of one kind of problem for <c>solver render</c>.</summary>
internal interface IPainter
{
    /// <summary>The SVG, and a few words on what it shows; null if the problem is of another kind.</summary>
    /// <param name="problem">What the input holds.</param>
    /// <param name="input">The problem's file.</param>
    /// <param name="output">The solution's file.</param>
    /// <param name="roads">Knows the streets between places; null if no router is named.</param>
    /// <param name="stop">Gives up.</param>
    /// <exception cref="BadFileException">The output is illegal.</exception>
    (XElement Picture, string Subject)? Draw(
        Problem problem, SourceFile input, SourceFile output, RoadServices? roads, CancellationToken stop);
}
