namespace Swarm.Problems.Custom.Fitting;

/// <summary>A fit, checked and compiled. All instances of the problem share it.</summary>
internal sealed record FitModel(double[] Observed, string ObservedName, ColumnProgram Program)
{
    public double[]? Sigma { get; init; }

    public Loss Loss { get; init; }

    public double LossScale { get; init; }

    /// <summary>The column on the right side, if that uses just one.</summary>
    public (string Name, double[] Values)? Abscissa { get; init; }

    /// <summary>The model at close steps along the abscissa, where the rows are too few to show its shape.</summary>
    public (double[] Places, ColumnProgram Program)? Curve { get; init; }

    /// <summary>The rough time of one evaluation, in nanoseconds.</summary>
    public double Cost => Observed.Length * (2 + (0.3 * Program.Steps.Length));

    /// <summary>The fit for one instance of the problem.</summary>
    public DataFit Start(Model model) =>
        new Instance(this, model)
        {
            ObservedName = ObservedName,
            Sigma = Sigma,
            Loss = Loss,
            LossScale = LossScale,
            Abscissa = Abscissa?.Values,
            AbscissaName = Abscissa?.Name ?? "",
        };

    private sealed class Instance(FitModel fit, Model model) : DataFit(fit.Observed)
    {
        private readonly double[] _slots = new double[model.Slots];
        private readonly Matrix _registers = fit.Program.NewRegisters(fit.Observed.Length);

        public override void Predict(ReadOnlySpan<double> x, Span<double> predicted) =>
            Run(fit.Program, _registers, x, predicted);

        public override IReadOnlyList<(double X, double Y)> Curve(ReadOnlySpan<double> x)
        {
            if (fit.Curve is not var (places, program))
            {
                return [];
            }

            var values = new double[places.Length];
            Run(program, program.NewRegisters(places.Length), x, values);
            return [.. places.Zip(values)];
        }

        private void Run(ColumnProgram program, Matrix registers, ReadOnlySpan<double> x, Span<double> results)
        {
            x.CopyTo(_slots);
            model.Compute(_slots);
            program.Run(_slots, registers, results);
        }
    }
}
