using Microsoft.EntityFrameworkCore;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Ledgers;

/// <summary>
/// Keeps the photos and signatures of a day. Phones choose their ids, so each van has ids of its own.
/// </summary>
public sealed class DayPictureLedger(Store store)
{
    /// <summary>Stores a picture, unless the van has one of that id, or its day is deleted.</summary>
    /// <returns>False if the van's pictures would then have more than <paramref name="mostBytes"/>.</returns>
    public Task<bool> AddAsync(
        Guid day, int van, Guid id, byte[] jpeg, long mostBytes, CancellationToken cancellation) =>
        store.WriteAsync(
            async db =>
            {
                var own = db.DayPictures.Where(row => row.DayId == day && row.Van == van);
                if (await db.LockDayAsync(day, cancellation) is null
                    || await own.AnyAsync(row => row.Id == id, cancellation))
                {
                    return true;
                }

                if (await own.SumAsync(row => (long)row.Jpeg.Length, cancellation) + jpeg.Length > mostBytes)
                {
                    return false;
                }

                db.DayPictures.Add(new() { DayId = day, Van = van, Id = id, Jpeg = jpeg });
                return true;
            },
            cancellation);

    /// <summary>Null if it has not come.</summary>
    public Task<byte[]?> ReadAsync(Guid day, int van, Guid id, CancellationToken cancellation) => store.ReadAsync(
        db => db.DayPictures.Where(row => row.DayId == day && row.Van == van && row.Id == id)
            .Select(row => row.Jpeg)
            .SingleOrDefaultAsync(cancellation),
        cancellation);

    /// <summary>Those that have come.</summary>
    public async Task<List<(int Van, Guid Id)>> ListAsync(Guid day, CancellationToken cancellation)
    {
        var pictures = await store.ReadAsync(
            db => db.DayPictures.Where(row => row.DayId == day)
                .Select(row => new { row.Van, row.Id })
                .ToListAsync(cancellation),
            cancellation);
        return pictures.ConvertAll(picture => (picture.Van, picture.Id));
    }
}
