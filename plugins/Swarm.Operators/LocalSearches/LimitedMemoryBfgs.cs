using Swarm.Operators.LocalSearches.Gradients;
using Swarm.Operators.LocalSearches.LimitedMemory;

namespace Swarm.Operators.LocalSearches;

[Component(
    "l-bfgs-b",
    "BFGS within bounds from the last few steps alone, so memory grows with D. Constraints enter through an "
        + "augmented Lagrangian.",
    Source = "Byrd, Lu, Nocedal, Zhu, SIAM J. Sci. Comput. 16(5), 1995; Morales, Nocedal, ACM TOMS 38(1), 2011"
)]
internal sealed class LimitedMemoryBfgs : MeritDescent
{
    internal sealed record Options : DescentOptions
    {
        [Option("The steps that it remembers.", Min = 1, Max = 100)]
        public int Memory { get; init; } = 10;
    }

    private readonly CompactHessian _hessian;
    private readonly BoundedStep _step;

    public LimitedMemoryBfgs(Options options, RunContext run)
        : base(run, options, keepsMatrix: false)
    {
        _hessian = new CompactHessian(Iterate.Size, options.Memory);
        _step = new BoundedStep(Iterate, _hessian);
    }

    protected override void Start(double curvature)
    {
        _hessian.Reset(curvature);
        base.Start(curvature);
    }

    protected override bool Advance()
    {
        if (base.Advance())
        {
            return true;
        }

        // The remembered steps may have misled it.
        _hessian.Reset(_hessian.Curvature);
        return base.Advance();
    }

    protected override double Aim()
    {
        _step.Find(Gradient, Direction);
        return 0;
    }

    protected override void Learn(Row step, Row change, bool first) => _hessian.Add(step, change);
}
