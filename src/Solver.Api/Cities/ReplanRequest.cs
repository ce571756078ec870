using Solver.Core.Cities;
using Solver.Core.Messages;
using Solver.Core.Passes;

namespace Solver.Api.Cities;

/// <summary>Where a late courier stands.</summary>
/// <param name="From">The crossing; its light is not paid.</param>
/// <param name="LeaveTime">The second of leaving it, counted from the start of the tour.</param>
/// <param name="Customers">The customers still waiting, in the order planned so far; there may be none.</param>
internal sealed record ReplanRequest(Crossing From, int LeaveTime, Crossing[] Customers)
{
    /// <summary>Why nothing can be planned from here, or null.</summary>
    public Message? FindFault(City city)
    {
        if (!city.Contains(From))
        {
            return new Message("replan.outside", $"{From} lies outside the {city.Rows}×{city.Columns} city.");
        }

        if (LeaveTime is < 0 or > Replanner.LatestStart)
        {
            return new Message(
                "replan.badTime",
                $"The time of leaving must be 0 to {Replanner.LatestStart} s after the start, not {LeaveTime} s.");
        }

        // JSON may leave the list out.
        if (Customers is null)
        {
            return new Message("replan.noCustomers", "The list of waiting customers is missing.");
        }

        return Customers.Except(city.Customers)
            .Select(other => new Message("replan.unknownCustomer", $"There is no customer at {other}."))
            .FirstOrDefault();
    }
}
