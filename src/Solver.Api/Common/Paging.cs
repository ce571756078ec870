using Solver.Core.Messages;

namespace Solver.Api.Common;

/// <summary>One page of a list.</summary>
/// <param name="Page">From 1.</param>
/// <param name="PageSize">The most items on it.</param>
internal readonly record struct Paging(int Page, int PageSize)
{
    public const int UsualSize = 20;

    private const int LargestSize = 100;

    /// <summary>How many items come before the page.</summary>
    /// <exception cref="Solver.Jobs.RefusalException">There can be no such page.</exception>
    public int CountSkipped() => Page >= 1 && PageSize is >= 1 and <= LargestSize
        ? (int)Math.Min(int.MaxValue, (Page - 1L) * PageSize)
        : throw Refusals.BadRequest(
            new Message("request.badPage", $"page counts from 1, and pageSize is 1 to {LargestSize}."));
}
