namespace Swarm.Operators.Guides;

/// <summary>What makes an exemplar age.</summary>
internal enum Ageing
{
    /// <summary>Each move that does not improve the personal best. One that does makes it young again.</summary>
    FailuresInARow,

    /// <summary>Each move that does not improve the personal best.</summary>
    Failures,

    /// <summary>Each move.</summary>
    Moves,
}

internal record ExemplarOptions
{
    [Option("The refreshing gap: the age at which a member's exemplar is drawn anew.", Min = 0)]
    public int Gap { get; init; } = 7;

    [Option("Which of the member's moves add to that age.")]
    public Ageing AgesBy { get; init; }

    [Option("Whether a move that the bound rule left unevaluated adds to it too.")]
    public bool CountSkipped { get; init; }

    [Option(
        "Whether it keeps the coordinates as they were when it was drawn. Otherwise it follows its donors as they "
            + "improve."
    )]
    public bool Frozen { get; init; }

    [Option("Whether an exemplar that has reached the gap serves one last move.")]
    public bool LastUse { get; init; }

    [Option("Whether donors come from the whole population, and not only from the group.")]
    public bool FromAll { get; init; }
}

/// <summary>
/// A member's personal best with some coordinates borrowed from those of others, kept until it stops helping.
/// </summary>
internal abstract class Exemplar : Guide
{
    private readonly ExemplarOptions _options;
    private readonly int _dimension;
    private readonly Column<(bool IsDrawn, int Age, int Loans)> _states;
    private readonly Matrix _vectors;
    private readonly Matrix _outgoing;
    private (int Coordinate, int Donor)[] _loans = [];
    private Points? _moved;

    protected Exemplar(ExemplarOptions options, RunContext run)
    {
        var population = run.Population;
        (_options, _dimension) = (options, run.Space.Dimension);
        (_states, _vectors, _outgoing) = (
            population.AddColumn<(bool, int, int)>(),
            population.AddVectors(),
            new Matrix(1, _dimension)
        );
        run.BatchJudged += Age;
        population.Resized += () => ForgetDonors(population);
        ForgetDonors(population);
    }

    public override void Prepare(Batch batch) => _moved = batch.Incumbents;

    public sealed override Row Pick(Batch batch, int member)
    {
        var (isDrawn, age, _) = _states[member];
        if (isDrawn && !_options.Frozen)
        {
            Assemble(batch, member);
        }

        if (isDrawn && age < _options.Gap)
        {
            return _vectors[member];
        }

        _outgoing[0].CopyFrom(_vectors[member]);
        _states[member] = (true, 0, 0);
        ChooseDonors(batch, member, Pool(batch));
        Assemble(batch, member);
        return isDrawn && _options.LastUse ? _outgoing[0] : _vectors[member];
    }

    protected Group Pool(Batch batch) => _options.FromAll ? batch.Population.All : batch.Group;

    /// <summary>Calls <see cref="Borrow"/>, at most once per coordinate.</summary>
    protected abstract void ChooseDonors(Batch batch, int member, Group pool);

    protected void Borrow(int member, int coordinate, int donor) =>
        _loans[(member * _dimension) + _states[member].Loans++] = (coordinate, donor);

    protected bool HasBorrowed(int member) => _states[member].Loans > 0;

    private void Assemble(Batch batch, int member)
    {
        var bests = batch.Population.PersonalBest.Rows;
        var vector = _vectors[member];
        vector.CopyFrom(bests[member]);
        foreach (var (coordinate, donor) in _loans.AsSpan(member * _dimension, _states[member].Loans))
        {
            vector.Values[coordinate] = bests[donor].Values[coordinate];
        }
    }

    // Every move of the layer counts, also one in which an ensemble gave the member another strategy.
    private void Age(Batch batch)
    {
        if (batch.Incumbents != _moved)
        {
            return;
        }

        foreach (var member in batch.Members)
        {
            var outcome = batch.Outcome(member);
            if (_options.AgesBy != Ageing.Moves && outcome.HasFlag(Outcomes.NewPersonalBest))
            {
                _states[member].Age *= _options.AgesBy == Ageing.Failures ? 1 : 0;
            }
            else if (_options.CountSkipped || !outcome.HasFlag(Outcomes.Skipped))
            {
                _states[member].Age++;
            }
        }
    }

    // The donors' numbers no longer hold, which only a frozen exemplar can do without.
    private void ForgetDonors(Population population)
    {
        if (_loans.Length < population.Count * _dimension)
        {
            _loans = new (int, int)[population.Count * _dimension];
        }

        foreach (var member in population.All.Members)
        {
            _states[member].IsDrawn &= _options.Frozen;
        }
    }
}
