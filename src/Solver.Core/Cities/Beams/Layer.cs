namespace Solver.Core.Cities.Beams;

/// <summary>A beam's partial tours of one length, grouped by their sets of unvisited customers.</summary>
internal sealed class Layer
{
    /// <summary>About what a partial tour costs here, its share of a group included.</summary>
    public const int BytesPerState = 14;

    /// <summary>By state: the stop that it has come to.</summary>
    public byte[] Stops { get; private set; } = [];

    /// <summary>By state: the time at that stop.</summary>
    public int[] Times { get; private set; } = [];

    /// <summary>By state: the group of the layer before that it came from.</summary>
    public int[] Parents { get; private set; } = [];

    /// <summary>By group: its first state. One more entry ends the last group.</summary>
    public int[] GroupOffsets { get; private set; } = [];

    public int Count { get; private set; }

    public int Groups { get; private set; }

    public void Resize(int count, int groups)
    {
        Count = count;
        Groups = groups;
        if (Stops.Length < count)
        {
            Stops = GC.AllocateUninitializedArray<byte>(count);
            Times = GC.AllocateUninitializedArray<int>(count);
            Parents = GC.AllocateUninitializedArray<int>(count);
        }

        if (GroupOffsets.Length <= groups)
        {
            GroupOffsets = GC.AllocateUninitializedArray<int>(groups + (groups / 8) + 1);
        }
    }
}
