using System.Globalization;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Tuning.Racing;
using Swarm.Tuning.Space;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Tuning.Findings;

/// <summary>Puts a finished tuning into words, tables and charts.</summary>
internal sealed class TuningReport(TuningPlan plan, IteratedRace race, RaceTrack track, HeldOutTest? test)
{
    private const int MostPlotted = 3;

    private IReadOnlyList<TunedParameter> Parameters => plan.Space.Parameters;

    private List<Entrant> Entrants => race.Recruiter.Entrants;

    public string Facts =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{Count(Entrants.Count, "configuration")} of {plan.Recipe.Name} · "
                + $"{Count(plan.Training.Cells.Count, "problem")} · {Count(track.Spent, "run")} · seed {plan.File.Seed}"
        );

    public string Verdict =>
        Entrants.Count == 1
            ? "Nothing was raced, since each configuration that was drawn is invalid or the same as the default "
                + $"{plan.Recipe.Name}. Whether tuning gains anything is not known."
        : race.Winner.Number == 0 ? $"No configuration beat the default {plan.Recipe.Name}, so there is no gain."
        : test is null
            ? $"The tuned {plan.Recipe.Name} won the race, but its gain is untested and may not be significant. Add "
                + $"problems under 'test', and run the same command again."
        : (
            !test.IsSignificant
                ? $"The gain of the tuned {plan.Recipe.Name} over the default is not significant on the test problems"
            : test.Chance > 0.5
                ? $"The tuned {plan.Recipe.Name} is significantly better than the default on the test problems"
            : $"The tuned {plan.Recipe.Name} is significantly worse than the default on the test problems"
        ) + $": it wins {Percent(test.Chance)} of the comparisons of two runs (p = {P(test.P)}).";

    public ReportSection Answer =>
        new("Answer")
        {
            Sentences =
            [
                Verdict,
                .. plan.Seen.Count > 0
                    ? [$"The race also ran on {List(plan.Seen)}, so the test has only new seeds there."]
                    : Array.Empty<string>(),
                .. Losses(),
            ],
            Tables = [Winner(), .. test is null ? [] : new[] { Tested(test) }],
        };

    public IReadOnlyList<ReportSection> Sections => [Answer, Importance(), Course()];

    private IEnumerable<string> Losses()
    {
        if (race.Recruiter.Invalid > 0)
        {
            yield return $"{Count(race.Recruiter.Invalid, "invalid configuration")} lost without a run.";
        }

        if (track.Failures is [var first, ..])
        {
            yield return $"{Count(track.Failures.Count, "run")} failed and lost. The first was {first.Key.Cell}: "
                + $"{first.Failure}";
        }
    }

    private ReportTable Winner() =>
        new(
            "The winner, which is in best.yaml",
            ["parameter", "tuned", "default", "range"],
            [.. Parameters.Zip(race.Winner.Configuration.Values, (parameter, value) => new ReportCell[]
                    {
                        parameter.Name,
                        double.IsNaN(value)
                            ? new("not set", Tone.Muted)
                            : new(parameter.Label(value)) { Bold = true },
                        parameter.Read(plan.Recipe.DefaultOf(parameter.Name)) is var place and not double.NaN
                            ? parameter.Label(place)
                            : plan.Recipe.DefaultOf(parameter.Name) ?? None,
                        parameter.Range,
                    })]
        )
        {
            Prose = true,
        };

    private static ReportTable Tested(HeldOutTest test) =>
        new(
            "The median run on each test problem",
            ["problem", "measure", "tuned", "default", "p", "tuned is"],
            [
                .. test.Rows.Select(row =>
                    new ReportCell[]
                    {
                        row.Cell.Title,
                        MeasureOf(row),
                        Median(row, row.Tuned),
                        Median(row, row.Default),
                        P(row.Test.P),
                        row.Test.Outcome switch
                        {
                            Outcome.Win => new("better", Tone.Good),
                            Outcome.Loss => new("worse", Tone.Bad),
                            _ => new("not significantly different", Tone.Muted),
                        },
                    }
                ),
            ]
        )
        {
            Note =
                "Each p is of a rank-sum test, and the verdict joins them by van Elteren's test. It holds for these "
                + "problems, and says nothing of others. The folder 'test' has the whole experiment, with a "
                + "report of its own.",
        };

    private static string MeasureOf(TestRow row) =>
        row.Cell.Objectives.Count <= 1 ? MeasureName(row.Cell)
        : row.Tuned.Concat(row.Default).Any(run => run is { Violation: 0, Score: > 0 })
            ? "hypervolume, or at 0 the distance to its box"
        : "hypervolume";

    private static string Median(TestRow row, IReadOnlyList<Standing> runs)
    {
        var (violation, score) = runs.Order().ElementAt(runs.Count / 2);
        return double.IsInfinity(violation) ? "failed"
            : violation > 0 ? "infeasible"
            : row.Cell.Objectives.Count > 1 ? (score > 0 ? $"0 (distance {Number(score)})" : Number(Math.Abs(score)))
            : Number(row.Cell is { Maximize: true, BestKnown: null } ? -score : score);
    }

    private ReportSection Importance()
    {
        var scores = Effect.Scores(Entrants);
        var effects = Effect.Of(plan.Space, Entrants, scores);
        var clear = effects.FindAll(effect => effect.IsClear);
        return new("Which parameters mattered")
        {
            Sentences =
            [
                clear.Count == 0
                    ? "No parameter had a clear effect on its own."
                    : $"{List(clear.Select(effect => Parameters[effect.Parameter].Name))} had a clear effect.",
                "The score of a configuration is its mean place among those that ran the same instances, from 0 for "
                    + "the best to 1 for the worst. It is fitted as a sum of one effect of each parameter. "
                    + "That misses what parameters do only together, and later races draw them together, so read it "
                    + "as a guide.",
            ],
            Charts =
            [
                new BarChart(
                    "The share of the differences that each parameter explains",
                    effects.ConvertAll(effect => Parameters[effect.Parameter].Name),
                    [new("share", effects.ConvertAll(effect => 100 * effect.Share))]
                )
                {
                    YTitle = "% of the variance",
                },
                .. clear.Take(MostPlotted).Select(effect => ChartOf(effect.Parameter, scores)),
            ],
            Tables =
            [
                new(
                    "Effects",
                    ["parameter", "share", "p"],
                    effects.ConvertAll(effect =>
                        new ReportCell[]
                        {
                            Parameters[effect.Parameter].Name,
                            Percent(effect.Share),
                            new(P(effect.P), effect.IsClear ? Tone.Plain : Tone.Muted),
                        }
                    )
                )
                {
                    Note = "Each p is of an F test, with Holm's correction.",
                },
            ],
        };
    }

    private ReportChart ChartOf(int index, double[] scores)
    {
        const string Score = "score (lower is better)";
        var (parameter, title) = (Parameters[index], $"The score by {Parameters[index].Name}");
        var set = Entrants.FindAll(entrant => !double.IsNaN(entrant.Model.Centre[index]));
        if (parameter.Choices is not null)
        {
            var levels = set.GroupBy(entrant => entrant.Model.Centre[index], entrant => scores[entrant.Number])
                .OrderBy(level => level.Key)
                .ToList();
            return new BarChart(
                title,
                levels.ConvertAll(level => parameter.Label(level.Key)),
                [new("mean score", levels.ConvertAll(level => level.Average()))]
            )
            {
                YTitle = Score,
            };
        }

        PointSeries Points(string name, List<Entrant> some) =>
            new(
                name,
                some.ConvertAll(entrant => entrant.Model.Centre[index]),
                some.ConvertAll(entrant => scores[entrant.Number]),
                some.ConvertAll(entrant => entrant.Label)
            );

        return new ScatterChart(
            title,
            [
                Points("others", set.FindAll(entrant => entrant != race.Winner)),
                Points("winner", set.FindAll(entrant => entrant == race.Winner)),
            ]
        )
        {
            XTitle = parameter.Name,
            YTitle = Score,
            LogX = parameter.IsLogarithmic,
        };
    }

    private ReportSection Course()
    {
        var why = race.IsExhausted ? "no configuration was left to try" : "the rest would not pay for another race";
        var lastOfDefault = race.Races.FindLastIndex(record => record.Survivors.Contains(Entrants[0]));
        var course = race.Races.SelectMany(record => record.Course).ToList();
        return new("How the race went")
        {
            Sentences =
            [
                $"{Count(Entrants.Count, "configuration")} ran in {Count(race.Races.Count, "race")}, on "
                    + $"{track.ProblemsSeen} of {Count(plan.Training.Cells.Count, "problem")}. "
                    + $"It spent {Number(track.Spent, "N0")} of "
                    + $"{Count(plan.Budget.Runs, "run")}"
                    + (track.Spent < plan.Budget.Runs ? $", and stopped since {why}." : "."),
                (
                    lastOfDefault < 0
                        ? "The default dropped out in the first race. "
                        : $"The last race that the default survived was race {lastOfDefault + 1}. "
                )
                    + $"The winner, {race.Winner.Label}, ran {Count(race.Winner.Results.Count, "instance")}. An "
                    + $"instance is a problem with a seed."
                    + (
                        plan.Training.Cells.Any(cell => cell.Info.Objectives.Count > 1)
                            ? " Fronts are ranked by their hypervolume."
                            : ""
                    ),
            ],
            Charts =
            [
                new LineChart(
                    "Configurations in the race",
                    [
                        new(
                            "survivors",
                            course.ConvertAll(step => (double)step.Runs),
                            course.ConvertAll(step => (double)step.Survivors)
                        ),
                    ]
                )
                {
                    XTitle = "runs",
                    YTitle = "configurations",
                    Note =
                        "Each rise is the start of a race, with new configurations around the survivors of the one "
                        + "before.",
                },
            ],
            Tables =
            [
                new(
                    "The races",
                    ["race", "configurations", "instances", "runs", "survivors", "leader"],
                    [
                        .. race.Races.Select(
                            (record, k) =>
                                (ReportCell[])
                                    [
                                        .. new[]
                                        {
                                            k + 1,
                                            record.Entrants,
                                            record.Instances,
                                            record.Runs,
                                            record.Survivors.Count,
                                        }.Select(count => Number(count, "N0")),
                                        record.Survivors[0].Label,
                                    ]
                        ),
                    ]
                ),
                new(
                    "The last survivors, best first",
                    ["configuration", .. Parameters.Select(parameter => parameter.Name)],
                    [
                        .. race.Races[^1]
                            .Survivors.Take(plan.Budget.Elites)
                            .Select(entrant =>
                                (ReportCell[])
                                    [
                                        entrant.Label,
                                        .. Parameters.Zip(entrant.Configuration.Values, (parameter, value) =>
                                            double.IsNaN(value) ? None : parameter.Label(value)
                                        ),
                                    ]
                            ),
                    ]
                )
                {
                    Note = "The race could not tell these apart.",
                },
            ],
        };
    }
}
