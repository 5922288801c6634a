namespace Swarm.Operators.Splits;

internal enum Rounding
{
    Nearest,
    Up,
    Down,
}

/// <summary>How a row of members is cut into consecutive groups. Exactly one of the ways is given.</summary>
internal record SizeOptions
{
    [Option("The groups' relative sizes, such as [2, 1].", Min = 0)]
    public double[] Shares { get; init; } = [];

    [Option("For two groups, the share of the first.", Min = 0, Max = 1)]
    public Schedule? First { get; init; }

    [Option("The number of members in the first groups. The rest form one more.", Min = 0)]
    public int[] Sizes { get; init; } = [];

    [Option("The number of groups, all of one size.", Min = 1, Max = 1_000_000)]
    public int? Count { get; init; }

    [Option("How a share becomes a number of members.")]
    public Rounding Rounding { get; init; }

    public int CountGroups() =>
        (Shares.Length > 0, First, Sizes.Length > 0, Count) switch
        {
            (true, null, false, null) => Shares.Sum() > 0
                ? Shares.Length
                : throw new InputException("The shares are all 0.") { Option = nameof(Shares) },
            (false, not null, false, null) => 2,
            (false, null, true, null) => Sizes.Length + 1,
            (false, null, false, { } count) => count,
            _ => throw new InputException("Give exactly one of 'shares', 'first', 'sizes' and 'count'."),
        };

    public void Cut(ReadOnlySpan<int> members, int groups, Partition parts, RunContext run)
    {
        var (start, total, sum) = (0, 0.0, 0.0);
        foreach (var share in Shares)
        {
            total += share;
        }

        for (var k = 0; k < groups - 1; k++)
        {
            var exact =
                Sizes.Length > 0 ? (double)start + Sizes[k]
                : First is not null ? members.Length * First.Next(run)
                : Shares.Length > 0 ? members.Length * (sum += Shares[k]) / total
                : (double)members.Length * (k + 1) / groups;
            var rounded = Rounding switch
            {
                Rounding.Up => Math.Ceiling(exact),
                Rounding.Down => Math.Floor(exact),
                _ => Math.Floor(exact + 0.5),
            };
            var end = Math.Clamp((int)rounded, start, members.Length);
            parts.Add(members[start..end]);
            start = end;
        }

        parts.Add(members[start..]);
    }
}
