using Swarm.Operators.Progress;

namespace Swarm.Operators.Controls;

[Component(
    "success-median",
    "A normal number in [0, 1] around the median of the recent values whose candidates were no worse than their "
        + "incumbents. With none left, the centre is random.",
    Source = "Qin, Huang, Suganthan, IEEE Trans. Evol. Comput. 13(2), 2009"
)]
internal sealed class SuccessMedian : MemberControl, ILearner
{
    private const int MostReserved = 1 << 16;

    private readonly Options _options;
    private readonly RunContext _run;
    private readonly Column<double> _drawn;
    private readonly Queue<(long Generation, double Value)> _byAge = [];
    private readonly List<double> _byValue = [];
    private double _centre;

    public SuccessMedian(Options options, RunContext run)
    {
        (_options, _run, _drawn, _centre) = (options, run, run.Population.AddColumn<double>(), options.Initial);
        run.Population.Resized += Reserve;
        run.GenerationEnded += Adapt;
    }

    internal sealed record Options
    {
        [Option("The centre at first.", Min = 0, Max = 1)]
        public double Initial { get; init; } = 0.5;

        [Option("The standard deviation. A value outside [0, 1] is drawn again.", Min = 0, Max = 1)]
        public double Spread { get; init; } = 0.1;

        [Option(
            "The generation in which the centre first moves. From then on, each generation forgets the oldest "
                + "generation of successes.",
            Min = 1
        )]
        public int Generations { get; init; } = 50;
    }

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            if (batch.IsNotWorse(member))
            {
                var place = _byValue.BinarySearch(_drawn[member]);
                _byValue.Insert(place < 0 ? ~place : place, _drawn[member]);
                _byAge.Enqueue((_run.Generation, _drawn[member]));
            }
        }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        batch.ReportTo(this);
        foreach (var member in batch.Members)
        {
            values[member] = _drawn[member] = Sample();
        }
    }

    private double Sample()
    {
        double value;
        do
        {
            value = _centre + (_options.Spread * _run.Random.Normal());
        } while (value is < 0 or > 1);
        return value;
    }

    private void Reserve()
    {
        var most = (int)Math.Min((long)_options.Generations * _run.Population.Count, MostReserved);
        _byAge.EnsureCapacity(most);
        _byValue.EnsureCapacity(most);
    }

    private void Adapt()
    {
        if (_run.Generation + 1 < _options.Generations)
        {
            return;
        }

        if (!_byAge.TryPeek(out var oldest))
        {
            _centre = _run.Random.Uniform();
            return;
        }

        _centre = (_byValue[(_byValue.Count - 1) / 2] + _byValue[_byValue.Count / 2]) / 2;
        while (_byAge.TryPeek(out var entry) && entry.Generation == oldest.Generation)
        {
            _byValue.RemoveAt(_byValue.BinarySearch(_byAge.Dequeue().Value));
        }
    }
}
