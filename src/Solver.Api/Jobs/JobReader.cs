using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Batches;
using Solver.Core.Problems;
using Solver.Jobs;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Jobs;

/// <summary>A job at one moment.</summary>
/// <param name="View">What callers see.</param>
/// <param name="StateChanges">See <see cref="JobRow.StateChanges"/>.</param>
internal sealed record JobSighting(JobView View, int StateChanges);

/// <summary>
/// Reads jobs as callers see them. It never touches a problem, a solution or a learnt state, so polling is cheap.
/// </summary>
internal sealed class JobReader(Store store)
{
    /// <summary>The job is read before its inputs, so the inputs of one that shows as ended are final.</summary>
    public Task<JobSighting?> FindAsync(Guid id, CancellationToken cancellation) => store.ReadAsync(
        async db =>
        {
            var labelled = db.Jobs.Include(job => job.Labels.OrderBy(label => label.Text));
            if (await labelled.SingleOrDefaultAsync(job => job.Id == id, cancellation) is not { } job)
            {
                return null;
            }

            var now = await db.NowAsync(cancellation);
            var inputs = await InputsOf(db, id).ToListAsync(cancellation);
            var largest = inputs.Max(CellsOf) ?? 0;
            var workers = (await db.Workers.OrderBy(worker => worker.Name).ToListAsync(cancellation))
                .Where(worker => worker.Listening && worker.IsLive(now))
                .Where(worker => inputs is [] || inputs.Any(input => MayRead(worker, input)))
                .ToLookup(worker => worker.IsSetAsideFor(largest));
            var view = new JobView(
                id,
                job.State,
                job.CreatedAt,
                job.Deadline,
                job.EndedAt,
                job.EndedAt is null ? Math.Max(0, Math.Round((job.Deadline - now).TotalSeconds, 3)) : 0,
                job.UploadId is not null,
                job.UploadError,
                workers[false].Count(),
                inputs.ConvertAll(input => Settle(input, job)))
            {
                Name = job.Name,
                Labels = job.Labels.ConvertAll(label => label.Text),
                ErrorMessage = job.UploadErrorMessage,
                SetAside = [.. workers[true].Select(SetAsideOf)],
                Pauses = await PausesOfAsync(db, job, cancellation),
            };
            return new JobSighting(view, job.StateChanges);
        },
        cancellation);

    public async Task<JobView> GetAsync(Guid id, CancellationToken cancellation) =>
        (await FindAsync(id, cancellation) ?? throw Refusals.NoJob(id)).View;

    /// <summary>The states that a job entered and left again between two sightings, in their order.</summary>
    public async Task<List<JobStateRow>> StatesBetweenAsync(
        JobSighting earlier, JobSighting later, CancellationToken cancellation) =>
        later.StateChanges - earlier.StateChanges < 2
            ? []
            : await store.ReadAsync(
                db => db.JobStates
                    .Where(state => state.JobId == later.View.Id
                        && state.Number > earlier.StateChanges && state.Number < later.StateChanges)
                    .OrderBy(state => state.Number).ToListAsync(cancellation),
                cancellation);

    public Task<JobPage> ListAsync(Paging paging, JobFilter filter, CancellationToken cancellation) => store.ReadAsync(
        async db =>
        {
            // A day's search is that day's business.
            var jobs = filter.ApplyTo(db.Jobs).Where(job => !db.JobsOfDays.Contains(job.Id));
            var skipped = paging.CountSkipped();
            var summaries = jobs.OrderByDescending(job => job.CreatedAt).ThenBy(job => job.Id)
                .Skip(skipped).Take(paging.PageSize)
                .Select(job => new JobSummary(
                    job.Id,
                    job.State,
                    job.CreatedAt,
                    job.Deadline,
                    job.EndedAt,
                    job.Inputs.OrderBy(input => input.Number).Select(input => input.Name).FirstOrDefault(),
                    job.Inputs.Count,
                    job.Inputs.Count(input => input.BestTime != null),
                    job.Inputs.AsQueryable().Count(InputFilters.IsProven),
                    job.Inputs.Count(input => input.Error != null || (job.EndedAt != null && input.BestTime == null)))
                {
                    Name = job.Name,
                    Labels = job.Labels.OrderBy(label => label.Text).Select(label => label.Text).ToList(),
                });

            // A job may be made between the two statements, and one that is counted must not be missing from its page.
            var counted = await jobs.CountAsync(cancellation);
            var listed = await summaries.ToListAsync(cancellation);
            var total = listed is [] ? counted : Math.Max(counted, skipped + listed.Count);
            return new JobPage(listed, paging.Page, paging.PageSize, total);
        },
        cancellation);

    /// <summary>Those of a job's tours that meet a condition, oldest first.</summary>
    public async Task<List<Improvement>> HistoryAsync(
        JobView job, Expression<Func<TourRow, bool>> which, CancellationToken cancellation)
    {
        var tours = await store.ReadAsync(
            db => db.Tours.Where(tour => tour.Input.JobId == job.Id).Where(which)
                .Select(tour => new Improvement(
                    tour.Input.Number,
                    tour.Input.Name,
                    tour.Time,
                    tour.FoundAt,
                    SecondsBetween(job.CreatedAt, tour.FoundAt))
                {
                    Unassigned = tour.Unassigned,
                    Driving = tour.Driving == TourRow.NoDriving ? null : tour.Driving,
                    SortKey = tour.SortKey,
                })
                .ToListAsync(cancellation),
            cancellation);

        // The store's clock may give two improvements of one input the same moment.
        return [.. tours.OrderBy(tour => tour.FoundAt).ThenBy(tour => tour.Input).ThenByDescending(ScoreOf)];
    }

    public static Score ScoreOf(Improvement tour) =>
        new(tour.Unassigned, tour.Time) { Driving = tour.Driving, SortKey = tour.SortKey };

    /// <summary>An input that is not read yet may turn out to be of any kind.</summary>
    private static bool MayRead(WorkerRow worker, InputView input) => input.Kind is null || worker.Reads(input.Kind);

    private static SetAsideWorker SetAsideOf(WorkerRow worker) =>
        new(worker.Name, worker.Trouble!) { ReasonMessage = worker.TroubleMessage };

    private static double SecondsBetween(DateTime start, DateTime end) => Math.Round((end - start).TotalSeconds, 3);

    private static async Task<List<Pause>> PausesOfAsync(SolverDb db, JobRow job, CancellationToken cancellation)
    {
        // A pause takes an end and a reopening.
        if (job.StateChanges < 2)
        {
            return [];
        }

        var states = await db.JobStates.Where(state => state.JobId == job.Id && state.Number <= job.StateChanges)
            .OrderBy(state => state.Number).ToListAsync(cancellation);
        return
        [
            .. states.Zip(states.Skip(1), (state, next) => (state.EndedAt, LeftAt: next.EnteredAt))
                .Where(spell => spell.EndedAt is not null)
                .Select(spell => new Pause(spell.EndedAt!.Value, spell.LeftAt)),
        ];
    }

    private static long? CellsOf(InputView input) =>
        new ProblemSize(input.Customers ?? 0, input.Rows, input.Columns) { Periods = input.Periods }.Cells;

    private static IQueryable<InputView> InputsOf(SolverDb db, Guid jobId) => db.Inputs
        .Where(input => input.JobId == jobId)
        .OrderBy(input => input.Number)
        .Select(input => new InputView(
            input.Number,
            input.Name,
            input.OutputName,
            input.IsGoodEnough ? InputState.Finished
                : db.Passes.Any(pass => pass.InputId == input.Id && pass.StartedAt != null) ? InputState.Running
                : InputState.Queued,
            input.Rows,
            input.Columns,
            input.Customers,
            input.FirstTime,
            input.BestTime,
            input.LowerBound,
            Optimality.IsProven(input.LowerBound, input.BestTime),
            input.Error,
            input.ErrorLine,
            input.Passes,
            input.Work,
            input.SpentSeconds)
        {
            SecondsSinceGain = input.SecondsSinceGain,
            StartsAtBest = input.StartsAtBest ?? 0,
            Periods = input.Periods,
            Unassigned = input.Unassigned,
            Failure = input.Error == null ? null
                : !input.Received ? InputFailure.Incomplete
                : input.CityHash == null ? InputFailure.Illegal
                : InputFailure.GivenUp,
            BestDriving = input.BestDriving,
            ErrorMessage = StoredMessage.Unpack(input.Error, input.ErrorJson),
            BestSortKey = input.BestSortKey,
            TimeIsCost = input.TimeIsCost,
            Kind = EarlierRows.KindOf(input.StoredKind, input.Customers, input.Periods),
        });

    /// <summary>The end of a job is not written into its inputs, so that more time can undo it.</summary>
    private static InputView Settle(InputView input, JobRow job)
    {
        if (input is { Error: null, Proven: false } && job.EndedAt is null)
        {
            return input;
        }

        var end = job.State == JobState.Cancelled ? RunEnd.JobCancelled : RunEnd.TimeUp;
        var (state, error) = Settlement.Of(input.Name, input.BestTime, input.Error, end);
        if (error is null || input.Error is not null)
        {
            return input with { State = state };
        }

        var noTour = Settlement.NoTour(input.Name, end);
        return input with { State = state, Error = error, ErrorMessage = noTour, Failure = InputFailure.NoTour };
    }
}
