using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>
/// Looks at all gaps of a region for one task, eight at a time. It rules out those that lack the room or the time, and
/// estimates the rise in energy for the others, from below. Only the cheapest few need then be judged one by one.
/// </summary>
internal sealed class GapScan(RoutingModel model, Slots slots, Gaps gaps)
{
    private const int Lanes = 8;

    /// <summary>By slot; infinite for a gap that is ruled out or has been taken.</summary>
    private readonly Column<float> _estimates =
        new([.. Enumerable.Repeat(float.PositiveInfinity, Slots.WholeVectors(model.StopCount))]);

    /// <summary>
    /// By slot: the least seconds to the task, or <see cref="Moment.Never"/> if the gap is ruled out.
    /// </summary>
    private readonly Column<int> _secondsThere = new(Slots.WholeVectors(model.StopCount));

    /// <summary>The first slots of the vectors that hold a gap which is not ruled out.</summary>
    private readonly Column<int> _vectors = new(((model.StopCount / Lanes) + 2) * (model.Problem.Tables.Count + 1));

    private int _vectorCount;

    /// <summary>Lets the tests run what processors without AVX2 do.</summary>
    internal bool MayGather { get; init; } = true;

    private static Vector256<float> Infinite => Vector256.Create(float.PositiveInfinity);

    public float EstimateAt(int slot) => _estimates[slot];

    /// <param name="task">A task of the region that is on no route.</param>
    public void Run(int task)
    {
        for (var index = 0; index < _vectorCount; index++)
        {
            Infinite.StoreUnsafe(ref _estimates[_vectors[index]]);
        }

        _vectorCount = 0;
        for (var table = 0; table < gaps.Roads.Length; table++)
        {
            if (gaps.Roads[table].IsUsed)
            {
                var first = _vectorCount;
                RuleOut(task, table);
                Estimate(task, gaps.Roads[table], first);
            }
        }
    }

    /// <summary>Takes the gap with the least estimate, if that is below a bound.</summary>
    public bool TryTakeCheapest(double bound, out int slot, out float estimate)
    {
        var least = Infinite;
        var whereLeast = Vector256<int>.Zero;
        for (var index = 0; index < _vectorCount; index++)
        {
            var estimates = Load(_estimates, _vectors[index]);
            var isLess = Vector256.LessThan(estimates, least).AsInt32();
            whereLeast = Vector256.ConditionalSelect(isLess, Vector256.Create(_vectors[index]), whereLeast);
            least = Vector256.MinNative(least, estimates);
        }

        var ofHalves = Vector128.MinNative(least.GetLower(), least.GetUpper());
        var ofQuarters = Vector128.MinNative(ofHalves, Vector128.Shuffle(ofHalves, Vector128.Create(2, 3, 0, 1)));
        estimate = Vector128.MinNative(ofQuarters, Vector128.Shuffle(ofQuarters, Vector128.Create(1, 0, 3, 2)))[0];
        if (!(estimate < bound))
        {
            slot = Slots.Outside;
            return false;
        }

        var lane = BitOperations.TrailingZeroCount(
            Vector256.Equals(least, Vector256.Create(estimate)).ExtractMostSignificantBits());
        slot = whereLeast[lane] + lane;
        _estimates[slot] = float.PositiveInfinity;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Load<T>(Column<T> column, int slot) => Vector256.LoadUnsafe(ref column[slot]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Real(Vector256<int> values) => Vector256.ConvertToSingle(values);

    /// <summary>
    /// The tests that need no gather. It does not branch on their results, which are hard to predict.
    /// </summary>
    private void RuleOut(int task, int table)
    {
        var (fromStart, takenOn) = model.Amounts.TightestOf(task);
        var rooms = fromStart > 0 ? gaps.RoomUpTo : gaps.RoomOn;
        var tooLittle = Vector256.Create(Gaps.Cut(fromStart > 0 ? fromStart : takenOn) - 1);
        var windows = model.Stops[task].Windows;
        var closed = Vector256.Create(windows.Closes + 1);
        var tooEarly = Vector256.Create(windows.Opens + model.Tasks[task].LeastWork - 1);
        var never = Vector256.Create(Moment.Never);
        ref var legsThere = ref gaps.Roads[table].Seconds.To(slots.OfStop[task]);
        var (earliest, due, tables) = (gaps.Earliest, gaps.Due, gaps.Table);
        var (haveTimes, haveSeveralTables) = (gaps.HaveTimes, gaps.HaveSeveralTables);
        var (secondsThere, vectors) = (_secondsThere, _vectors);
        var count = _vectorCount;
        var gapCount = slots.GapCount;
        for (var slot = 0; slot < gapCount; slot += Lanes)
        {
            var there = Vector256.LoadUnsafe(ref legsThere, (nuint)slot);
            var isOpen = Vector256.GreaterThan(Load(rooms, slot), tooLittle);
            if (haveTimes)
            {
                isOpen &= Vector256.GreaterThan(closed, Load(earliest, slot) + there);
                isOpen &= Vector256.GreaterThan(Load(due, slot), tooEarly);
            }

            if (haveSeveralTables)
            {
                isOpen &= Vector256.Equals(Load(tables, slot), Vector256.Create(table));
            }

            Vector256.ConditionalSelect(isOpen, there, never).StoreUnsafe(ref secondsThere[slot]);
            vectors[count] = slot;
            count += isOpen.ExtractMostSignificantBits() != 0 ? 1 : 0;
        }

        _vectorCount = count;
    }

    private void Estimate(int task, GapRoads roads, int firstVector)
    {
        var ownSlot = slots.OfStop[task];
        var leastWork = model.Tasks[task].LeastWork;
        var work = Vector256.Create(leastWork);
        var opens = Vector256.Create(model.Stops[task].Windows.Opens);
        var never = Vector256.Create(Moment.Never);
        var energyOfWork = Vector256.Create(gaps.PerWork * leastWork);
        ref var legsOnward = ref roads.Seconds.From(ownSlot);
        var (haveTimes, haveSlack, hasLengths) = (gaps.HaveTimes, gaps.HaveSlack, roads.HasLengths);
        var (estimates, secondsThere, vectors) = (_estimates, _secondsThere, _vectors);
        var count = _vectorCount;
        for (var index = firstVector; index < count; index++)
        {
            var slot = vectors[index];
            var next = Load(gaps.Next, slot);
            var there = Load(secondsThere, slot);
            var onward = Gather(ref legsOnward, next);
            var isOpen = Vector256.GreaterThan(never, there + onward);
            if (haveTimes)
            {
                var arrivalAtNext = Vector256.Max(Load(gaps.Earliest, slot) + there, opens) + work + onward;
                isOpen = Vector256.AndNot(isOpen, Vector256.GreaterThan(arrivalAtNext, Load(gaps.Due, slot)));
            }

            var detour = there + onward - Load(gaps.Seconds, slot);
            var estimate = (Real(detour) * Load(gaps.PerSecond, slot)) + Load(gaps.Opening, slot) + energyOfWork;
            if (hasLengths)
            {
                var lengthThere = Vector256.LoadUnsafe(ref roads.Lengths.To(ownSlot), (nuint)slot);
                var longer = lengthThere + Gather(ref roads.Lengths.From(ownSlot), next) - Load(gaps.Length, slot);
                estimate += Real(longer) * Load(gaps.PerLength, slot);
            }

            if (haveSlack)
            {
                var delay = detour + work;
                var takenUp = Vector256.Min(delay, Load(gaps.Slack, slot));
                estimate += (Real(delay) * gaps.PerDelay) - (Real(takenUp) * Load(gaps.PerSlack, slot));
            }

            // The other lanes may hold the estimates for another table.
            var merged = Vector256.ConditionalSelect(isOpen.AsSingle(), estimate, Load(estimates, slot));
            merged.StoreUnsafe(ref estimates[slot]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe Vector256<int> Gather(ref int row, Vector256<int> cells)
    {
        if (Avx2.IsSupported && MayGather)
        {
            fixed (int* pinned = &row)
            {
                return Avx2.GatherVector256(pinned, cells, sizeof(int));
            }
        }

        return GatherOneByOne(ref row, cells);
    }

    private static Vector256<int> GatherOneByOne(ref int row, Vector256<int> cells)
    {
        Span<int> values = stackalloc int[Lanes];
        for (var lane = 0; lane < Lanes; lane++)
        {
            values[lane] = Unsafe.Add(ref row, cells[lane]);
        }

        return Vector256.Create<int>(values);
    }
}
