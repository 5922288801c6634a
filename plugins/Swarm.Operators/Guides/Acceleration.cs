using Swarm.Operators.Algebra;

namespace Swarm.Operators.Guides;

[Component(
    "acceleration",
    "Step factors, not a point: (den′ + vol′·acc′)/(U·den·vol), scaled to [0.1, 1] over the batch. Each member's "
        + "random vectors den and vol drift toward the global best's, and ′ marks a partner's.",
    Source = "Hashim, Hussain, Houssein, Mabrouk, Al-Atabany, Appl. Intell. 51(3), 2021"
)]
internal sealed class Acceleration(Acceleration.Options options, RunContext run) : Guide
{
    private const double Least = 0.1;

    internal sealed record Options
    {
        [Option(
            "The share τ of the budget until which the partner is a random member. Later it is the global best, as "
                + "it was when found.",
            Min = 0,
            Max = 1,
            Default = "1 + ln(0.45)"
        )]
        public required double RandomUntil { get; init; }
    }

    private readonly Bodies _members = new(
        run.Population.AddVectors(),
        run.Population.AddVectors(),
        run.Population.AddVectors()
    );
    private readonly Bodies _best = new(
        new(1, run.Space.Dimension),
        new(1, run.Space.Dimension),
        new(1, run.Space.Dimension)
    );
    private readonly Matrix _unscaled = run.Population.AddVectors();
    private readonly Column<bool> _isDrawn = run.Population.AddColumn<bool>();
    private readonly Points _record = new(run, 0);

    public override void Prepare(Batch batch)
    {
        DrawNewMembers();
        RememberBest();
        var group = batch.Group.Members;
        var (random, drift) = (run.Random, run.Random.Uniform());
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var member in batch.Members)
        {
            Row density = _members.Density[member],
                volume = _members.Volume[member],
                a = _unscaled[member];
            for (var b = 0; b < a.Blocks; b++)
            {
                density[b] += drift * (_best.Density[0][b] - density[b]);
                volume[b] += drift * (_best.Volume[0][b] - volume[b]);
            }

            var (partner, k) =
                run.Progress < options.RandomUntil ? (_members, group[random.Index(group.Length)]) : (_best, 0);
            Lanes u = random.Uniform();
            for (var b = 0; b < a.Blocks; b++)
            {
                a[b] =
                    (partner.Density[k][b] + (partner.Volume[k][b] * partner.Acceleration[k][b]))
                    / (u * density[b] * volume[b]);
            }

            foreach (var value in a.Values)
            {
                (least, most) = (double.MinNative(least, value), double.MaxNative(most, value));
            }
        }

        Scale(batch.Members, least, most);
    }

    public override Row Pick(Batch batch, int member) => _members.Acceleration[member];

    private void DrawNewMembers()
    {
        var dimension = run.Space.Dimension;
        foreach (var member in run.Population.All.Members)
        {
            if (!_isDrawn[member])
            {
                _isDrawn[member] = true;
                _members.Density[member].CopyFrom(run.Random.Uniforms(dimension));
                _members.Volume[member].CopyFrom(run.Random.Uniforms(dimension));
                _members.Acceleration[member].SetFromUnitCube(run.Random.Uniforms(dimension), run.Space);
            }
        }
    }

    private void RememberBest()
    {
        var bests = run.Population.PersonalBest;
        if (_record.Count == 0 || bests.Fitness(bests.Best) < _record.Fitness(0))
        {
            _record.Resize(1);
            _record.Copy(0, bests, bests.Best);
            _best.Density[0].CopyFrom(_members.Density[bests.Best]);
            _best.Volume[0].CopyFrom(_members.Volume[bests.Best]);
            _best.Acceleration[0].CopyFrom(_members.Acceleration[bests.Best]);
        }
    }

    private void Scale(ReadOnlySpan<int> members, double least, double most)
    {
        Lanes slope = most > least ? (1 - Least) / (most - least) : 0;
        foreach (var member in members)
        {
            Row scaled = _members.Acceleration[member],
                a = _unscaled[member];
            for (var b = 0; b < a.Blocks; b++)
            {
                scaled[b] = Least + (slope * (a[b] - least));
            }
        }
    }

    private sealed record Bodies(Matrix Density, Matrix Volume, Matrix Acceleration);
}
