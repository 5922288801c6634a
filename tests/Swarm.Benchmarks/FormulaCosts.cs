using MathNet.Numerics.Statistics;

namespace Swarm.Benchmarks;

/// <summary>
/// The time of a <c>formula</c> against the same move in C#: the variation alone, with no evaluation.
/// </summary>
internal static class FormulaCosts
{
    private const int Members = 40;
    private const int Batches = 2000;

    private static readonly (string Name, string Written, string Formula)[] Moves =
    [
        ("anchored-blend", "weight: 0.5", "x: w*parent + (1 - w)*v + g, where: { w: 0.5, g: global-best }"),
        (
            "differential-mutation",
            "scale: 0.5",
            "x: a + 0.5*(b - c), where: { a: random-member, b: random-member, c: random-member }"
        ),
        (
            "velocity",
            "inertia: 0.7, pulls: [{ toward: personal-best, weight: 1.5 }, { toward: global-best, weight: 1.5 }]",
            "v: 0.7*v + 1.5*uniform*(p - x) + 1.5*uniform*(g - x), x: x + v, where: { p: personal-best, g: "
                + "global-best }"
        ),
        (
            "quantum-jump",
            "contraction: 0.7",
            "x: 'g + uniform*(p - g) + if(uniform < 0.5, jump, -jump)', let: { jump: 0.7*abs(m - x)*ln(uniform) }, "
                + "where: { p: personal-best, g: { use: group-best, of: personal-best }, m: { use: group-mean, of: "
                + "personal-best } }"
        ),
        (
            "random-walk",
            "weight: 0.5",
            "x: c + 0.5*uniform*s*(g - s*c), let: { s: normal }, where: { c: current, g: global-best }"
        ),
        (
            "spiral",
            "growth: 1",
            "x: g + abs(g - x)*(exp(l)*cos(2*pi*l)), where: { g: global-best, l: { use: uniform, from: -1 } }"
        ),
        ("levy-flight", "scale: 0.01", "x: x + 0.01*levy*range"),
    ];

    public static void Run(string[] dimensions)
    {
        Console.WriteLine("| move | D | ns per member in C# | as a formula | ratio |\n|---|---|---|---|---|");
        foreach (var dimension in dimensions.Length > 0 ? dimensions.Select(int.Parse) : [10, 30, 100])
        {
            foreach (var (name, options, formula) in Moves)
            {
                var random = new RandomSource(1);
                using var bench = new Workbench([
                    .. Enumerable.Range(0, Members).Select(_ => random.Uniforms(dimension).Values.ToArray()),
                ]);
                var written = bench.Build<Variation>($"{{ use: {name}, {options} }}");
                var compiled = bench.Build<Variation>($"{{ use: formula, {formula} }}");
                (double Written, double Compiled) Round()
                {
                    var empty = Time(bench, null);
                    return (Time(bench, written) - empty, Time(bench, compiled) - empty);
                }

                Timing.WarmUp(() => Round());
                var rounds = Enumerable.Range(0, 9).Select(_ => Round()).ToList();
                var (inCSharp, asFormula) = (
                    rounds.Select(round => round.Written).Median(),
                    rounds.Select(round => round.Compiled).Median()
                );
                Console.WriteLine(
                    $"| `{name}` | {dimension} | {inCSharp:F1} | {asFormula:F1} | {asFormula / inCSharp:F2} |"
                );
            }
        }
    }

    private static double Time(Workbench bench, Variation? variation)
    {
        var start = Timing.Now();
        for (var k = 0; k < Batches; k++)
        {
            var batch = bench.Begin();
            variation?.Apply(batch);
        }

        return (Timing.Now() - start) / (Batches * Members);
    }
}
