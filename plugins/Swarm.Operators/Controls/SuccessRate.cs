using Swarm.Operators.Progress;

namespace Swarm.Operators.Controls;

internal enum Curve
{
    Linear,
    Tanh,
    Exp,
}

[Component(
    "success-rate",
    "base + amplitude·curve(slope·SR), where SR is the share of the last generation's candidates, of all steps "
        + "and groups, that were no worse than their incumbents.",
    Source = "Stanovov, Semenkin, IEEE CEC 2024"
)]
internal sealed class SuccessRate : Schedule
{
    private readonly Options _options;
    private int _successes;
    private int _trials;
    private double _value;

    public SuccessRate(Options options, RunContext run)
    {
        _options = options;
        _value = At(options.Initial);
        run.BatchJudged += Tally;
        run.GenerationEnded += Adapt;
    }

    internal sealed record Options
    {
        [Option("The part that does not depend on SR.")]
        public double Base { get; init; }

        [Option("The weight of the curve.")]
        public double Amplitude { get; init; } = 1;

        [Option("The function of slope·SR.")]
        public Curve Curve { get; init; }

        [Option("The factor of SR.", Min = -700, Max = 700)]
        public double Slope { get; init; } = 1;

        [Option("SR in the first generation.", Min = 0, Max = 1)]
        public double Initial { get; init; } = 0.5;
    }

    public override double Next(RunContext run) => _value;

    private double At(double rate)
    {
        var x = _options.Slope * rate;
        return _options.Base
            + (
                _options.Amplitude
                * _options.Curve switch
                {
                    Curve.Tanh => ScalarMath.Tanh(x),
                    Curve.Exp => ScalarMath.Exp(x),
                    _ => x,
                }
            );
    }

    private void Tally(Batch batch)
    {
        _trials += batch.Members.Length;
        foreach (var member in batch.Members)
        {
            _successes += batch.IsNotWorse(member) ? 1 : 0;
        }
    }

    private void Adapt()
    {
        _value = _trials > 0 ? At((double)_successes / _trials) : _value;
        (_successes, _trials) = (0, 0);
    }
}
