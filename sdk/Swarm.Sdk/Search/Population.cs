namespace Swarm.Sdk;

/// <summary>
/// The members of a run, numbered from 0, as columns: one row per member in each. Sorting and grouping reorder
/// numbers, never rows, so a member keeps its number until the population shrinks.
/// </summary>
public sealed class Population
{
    private readonly RunContext _run;
    private readonly List<IColumn> _columns = [];

    internal Population(RunContext run)
    {
        _run = run;
        All = new Group(run);
        Position = AddLayer();
        PersonalBest = AddLayer();
        Velocity = AddVectors();
    }

    /// <summary>Raised after members were added or removed, when stored member numbers no longer hold.</summary>
    public event Action? Resized;

    /// <summary>The number of members, N. It is still 0 while components are being constructed.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// Whether the recipe has no members of its own, and so takes over those of each algorithm that it runs.
    /// </summary>
    public bool IsBorrowed { get; set; }

    /// <summary>The group of all members.</summary>
    public Group All { get; }

    /// <summary>Where each member is, x.</summary>
    public Points Position { get; }

    /// <summary>The best position that each member has had, p. The best of these is the global best, g.</summary>
    public Points PersonalBest { get; }

    /// <summary>Each member's velocity, v; zero at first.</summary>
    public Matrix Velocity { get; }

    /// <summary>Adds a value per member for a component's own use.</summary>
    public Column<T> AddColumn<T>() => Add(new Column<T>());

    /// <summary>Adds a vector per member for a component's own use.</summary>
    public Matrix AddVectors()
    {
        var vectors = new Matrix(0, _run.Space.Dimension);
        Add(new VectorColumn(vectors));
        return vectors;
    }

    /// <summary>Adds an evaluated point per member for a component's own use.</summary>
    public Points AddLayer() => Add(new Points(_run, 0));

    /// <summary>Moves a member to an evaluated point, which becomes its personal best too if it is better.</summary>
    public void MoveTo(int member, Points source, int index)
    {
        Position.Copy(member, source, index);
        if (Position.Fitness(member) < PersonalBest.Fitness(member))
        {
            PersonalBest.Copy(member, Position, member);
        }
    }

    /// <summary>Adds members at the end, not yet placed or evaluated, or drops the last ones.</summary>
    public void Resize(int count)
    {
        foreach (var column in _columns)
        {
            column.Resize(count);
        }

        Count = count;
        All.Set(_run.Sequence(count));
        Resized?.Invoke();
    }

    /// <summary>
    /// Drops all members but these, which keep their order and are renumbered. The span is sorted in place.
    /// </summary>
    public void Keep(Span<int> survivors)
    {
        survivors.Sort();
        foreach (var column in _columns)
        {
            for (var member = 0; member < survivors.Length; member++)
            {
                if (survivors[member] != member)
                {
                    column.Move(survivors[member], member);
                }
            }
        }

        Resize(survivors.Length);
    }

    /// <summary>
    /// Adds a copy of each of these members at the end, with all its columns. Returns the first copy's number.
    /// </summary>
    public int Spawn(ReadOnlySpan<int> parents)
    {
        var first = Count;
        Resize(first + parents.Length);
        foreach (var column in _columns)
        {
            for (var k = 0; k < parents.Length; k++)
            {
                column.Move(parents[k], first + k);
            }
        }

        return first;
    }

    private T Add<T>(T column)
        where T : IColumn
    {
        column.Resize(Count);
        _columns.Add(column);
        return column;
    }
}
