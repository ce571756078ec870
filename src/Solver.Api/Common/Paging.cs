using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Solver.Core.Messages;

namespace Solver.Api.Common;

/// <summary>The query parameters that choose one page of a list.</summary>
internal sealed class Paging
{
    private const int UsualPage = 20;
    private const int LargestPage = 100;

    [FromQuery(Name = "page")]
    [Description("From 1.")]
    [DefaultValue(1)]
    public int? AskedPage { get; init; }

    [FromQuery(Name = "pageSize")]
    [Description("1 to 100.")]
    [DefaultValue(UsualPage)]
    public int? AskedPageSize { get; init; }

    public int Page => AskedPage ?? 1;

    public int PageSize => AskedPageSize ?? UsualPage;

    /// <summary>How many items come before the page.</summary>
    /// <exception cref="Solver.Jobs.RefusalException">There can be no such page.</exception>
    public int CountSkipped() => Page >= 1 && PageSize is >= 1 and <= LargestPage
        ? (int)Math.Min(int.MaxValue, (Page - 1L) * PageSize)
        : throw Refusals.BadRequest(
            new Message("request.badPage", $"page counts from 1, and pageSize is 1 to {LargestPage}."));
}
