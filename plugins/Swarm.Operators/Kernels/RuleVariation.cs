using System.Collections.Concurrent;
using Swarm.Operators.Sampling;

namespace Swarm.Operators.Kernels;

/// <summary>A variation that is an <see cref="UpdateRule"/>. Each rule is compiled once, for all runs.</summary>
internal abstract class RuleVariation : Variation
{
    private static readonly ConcurrentDictionary<string, Kernel> Compiled = new();

    private readonly Action<Batch, KernelInputs> _apply;
    private readonly KernelInputs _inputs;

    /// <param name="rule">The equations.</param>
    /// <param name="where">The guides and controls that they name.</param>
    /// <param name="run">The run.</param>
    /// <param name="levyIndex">The index β of their Lévy steps.</param>
    protected RuleVariation(
        UpdateRule rule,
        IEnumerable<KeyValuePair<string, Component>>? where,
        RunContext run,
        double levyIndex = 1.5
    )
    {
        var parts = new Dictionary<string, Component>(where ?? [], StringComparer.Ordinal);
        var roles = string.Join('\0', parts.Select(part => $"{part.Key}={part.Value is Guide}"));
        var kernel = Compiled.GetOrAdd($"{rule.Spelling}\0\0{roles}", _ => new RuleTranslator(rule, parts).Compile());
        _apply = kernel.Apply;
        _inputs = new KernelInputs(
            [.. kernel.Guides.Select(name => (Guide)parts[name])],
            [.. kernel.Controls.Select(name => (Control)parts[name])],
            [.. Enumerable.Range(0, kernel.LevyDraws).Select(_ => new LevySteps(run, levyIndex))],
            new Matrix(kernel.KeptDraws, run.Space.Dimension)
        );
    }

    public sealed override void Apply(Batch batch) => _apply(batch, _inputs);
}
