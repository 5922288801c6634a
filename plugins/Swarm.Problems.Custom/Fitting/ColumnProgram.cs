namespace Swarm.Problems.Custom.Fitting;

/// <summary>Where a step finds a block of numbers: in a column of data, or else in a register.</summary>
internal readonly record struct Place(int Register, Matrix? Data = null);

internal sealed record ColumnStep(Kernel Kernel, int Target, Place A, Place B, Place C);

/// <summary>
/// A register that is filled from the worksheet: from one slot, or for each row from the slot that it picks.
/// </summary>
internal sealed record Load(int Register, int Slot, int[]? SlotOfRow = null);

/// <summary>
/// A model as steps on whole columns. The rows pass through in blocks, so that what lies between the steps stays in
/// the cache. Any number of threads may run it, each on registers of its own.
/// </summary>
internal sealed record ColumnProgram(int Registers, Load[] Loads, ColumnStep[] Steps, Place Result)
{
    private const int BlockRows = 512;

    public Matrix NewRegisters(int rows) => new(Registers, Math.Min(rows, BlockRows));

    public void Run(ReadOnlySpan<double> slots, Matrix registers, Span<double> results)
    {
        foreach (var load in Loads)
        {
            registers[load.Register].Values.Fill(slots[load.Slot]);
        }

        for (var first = 0; first < results.Length; first += BlockRows)
        {
            var rows = Math.Min(BlockRows, results.Length - first);
            Gather(slots, registers, first, rows);
            foreach (var step in Steps)
            {
                step.Kernel(Block(new Place(step.Target)), Block(step.A), Block(step.B), Block(step.C));
            }

            Block(Result).Values[..rows].CopyTo(results[first..]);

            Row Block(Place place)
            {
                var blocks = (rows + Lanes.Count - 1) / Lanes.Count;
                return place.Data is { } data
                    ? data[0].SliceBlocks(first / Lanes.Count, blocks)
                    : registers[place.Register].SliceBlocks(0, blocks);
            }
        }
    }

    private void Gather(ReadOnlySpan<double> slots, Matrix registers, int first, int rows)
    {
        foreach (var load in Loads)
        {
            for (var i = 0; load.SlotOfRow is not null && i < rows; i++)
            {
                registers[load.Register].Values[i] = slots[load.SlotOfRow[first + i]];
            }
        }
    }
}
