using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Studies.Ablation;

/// <summary>Puts the effects of a recipe's parts into words, a table and a chart.</summary>
internal static class AblationReport
{
    public static ReportSection Section(
        Comparison analysis,
        IReadOnlyList<PartEffect> effects,
        IReadOnlyDictionary<string, int> lines,
        IReadOnlyList<string> indispensable
    )
    {
        var (name, ranked) = (analysis.Algorithms[0], effects.OrderByDescending(effect => effect.A12).ToList());
        string? Sentence(string lead, IEnumerable<PartEffect> some) =>
            some.Select(effect => $"'{effect.Variant}' ({Wording.Number(effect.A12, "0.00")})").ToList()
                is { Count: > 0 } named
                ? $"{lead}: {Wording.List(named)}."
                : null;
        IEnumerable<PartEffect> With(string verdict) =>
            ranked.Where(effect => effect.Verdict.StartsWith(verdict, StringComparison.Ordinal));

        string?[] sentences =
        [
            With("too few").Any()
                ? "There are too few runs for a test."
                : $"Of {Wording.Count(effects.Count, "change")} to {name}, on "
                    + $"{Wording.Count(analysis.Problems.Count, "problem")}: {With("helps").Count()} make it worse, "
                    + $"{With("harms").Count()} better, {With("mixed").Count()} do both, and "
                    + $"{With("no effect").Count()} make no difference that these runs can show.",
            Sentence("It is worse with", With("helps")),
            Sentence("It is better with", With("harms").Reverse()),
            indispensable.Count > 0
                ? $"It cannot run with {Wording.List(indispensable.Select(change => $"'{change}'"))}."
                : null,
        ];
        return new ReportSection("What each part is worth")
        {
            Sentences = [.. sentences.OfType<string>()],
            Tables = [Table(ranked, lines), PerProblem(analysis, ranked)],
            Charts =
            [
                new BarChart(
                    "The worth of each part",
                    [.. ranked.Select(effect => effect.Variant)],
                    [new Series("A12 − 0.5", [.. ranked.Select(effect => effect.A12 - 0.5)])]
                )
                {
                    YTitle = "A12 − 0.5",
                    Note = "Above 0 the whole recipe is the better, so the part helps.",
                },
            ],
        };
    }

    private static Tone ToneOf(bool significant, double a12) =>
        !significant ? Tone.Muted
        : a12 > 0.5 ? Tone.Good
        : Tone.Bad;

    private static ReportTable Table(List<PartEffect> ranked, IReadOnlyDictionary<string, int> lines) =>
        new(
            "The whole recipe against each variant",
            ["variant", "line", "A12", "win/tie/loss", "p", "the part"],
            [
                .. ranked.Select(effect =>
                    (IReadOnlyList<ReportCell>)
                        [
                            effect.Variant,
                            $"{lines[effect.Variant]}",
                            Wording.Number(effect.A12, "0.00"),
                            effect.Tally.ToString(),
                            Wording.P(effect.P),
                            new ReportCell(effect.Verdict, ToneOf(effect.P < Significance.Level, effect.A12)),
                        ]
                ),
            ]
        )
        {
            Note =
                "A12 is the chance that a run of the whole recipe beats one of the variant, averaged over the "
                + "problems. p combines the problems' rank-sum tests, "
                + "with Holm's correction. A control is fixed at its mean in a pilot run. The variants are recipe "
                + "files in the folder 'variants'.",
        };

    private static ReportTable PerProblem(Comparison analysis, List<PartEffect> ranked) =>
        new(
            "A12 on each problem",
            ["variant", .. analysis.Problems.Select(problem => problem.Title)],
            [
                .. ranked.Select(effect =>
                    (IReadOnlyList<ReportCell>)
                        [
                            effect.Variant,
                            .. effect.Tests.Select(test => new ReportCell(
                                $"{Wording.Number(test.A12, "0.00")} {Wording.Mark(test.Outcome)}",
                                ToneOf(test.Outcome is Outcome.Win or Outcome.Loss, test.A12)
                            )),
                        ]
                ),
            ]
        );
}
