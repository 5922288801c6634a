namespace Swarm.Operators.LocalSearches.Discrete.Linear;

/// <summary>
/// The objective and the constraints around a snapped point, as sums of what each variable changes alone. It is exact
/// for a linear problem, and for any sum of terms in one variable each if those have few values.
/// </summary>
internal sealed class LinearModel
{
    private const int FewLevels = 16;
    private const double RealStep = 1e-4;

    private readonly RunContext _run;
    private readonly DiscreteVariables _variables;
    private readonly double[] _centre;
    private readonly double[] _results;
    private readonly List<Term> _terms = [];
    private readonly Points _probes;

    /// <summary>
    /// Learns the model. That takes an evaluation for each variable, or for each value of one with few.
    /// </summary>
    public LinearModel(RunContext run, DiscreteVariables variables, Points point)
    {
        (_run, _variables, _probes) = (run, variables, new Points(run, 0));
        (_centre, _results) = (point[0].Values.ToArray(), ResultsOf(point, 0));

        // In batches, which several workers can share.
        var steps = variables.Integers.Concat(variables.Reals).SelectMany(j => StepsOf(j).Select(step => (j, step)));
        foreach (var terms in steps.Chunk(64).SelectMany(Probe).GroupBy(term => term.Variable))
        {
            Add([.. terms]);
        }
    }

    /// <summary>
    /// One unknown of the program: how often a variable takes a step, and what each step adds to the objective and the
    /// constraints. A switch is taken once or not at all.
    /// </summary>
    private sealed record Term(int Variable, double Step, double[] Changes, Limits Times, bool IsWhole)
    {
        public bool IsSwitch => IsWhole && Times == new Limits(0, 1);
    }

    public bool IsEmpty => _terms.Count == 0;

    /// <summary>About how many evaluations it takes to learn, and how many rows its program has.</summary>
    public static (double Columns, double Rows) Size(SearchSpace space, DiscreteVariables variables) =>
        (
            variables.Reals.Length
                + variables.Integers.Sum(j => HasFewLevels(variables, j) ? variables.Levels(j) - 1 : 1),
            space.Inequalities
                + space.Equalities
                + 2
                + variables.Integers.Count(j => HasFewLevels(variables, j) && variables.Levels(j) > 2)
        );

    /// <summary>
    /// The program whose cost is the change of the objective. At most so many switches may be taken, and any other
    /// variable may move by a share of its range.
    /// </summary>
    public IntegerProgram Within(double switches, double reach)
    {
        List<(double[], Limits)> rows = [];
        for (var k = 1; k < _results.Length; k++)
        {
            var lower = k <= _run.Space.Inequalities ? double.NegativeInfinity : -_results[k];
            rows.Add(([.. _terms.Select(term => term.Changes[k])], new(lower, -_results[k])));
        }

        foreach (var rivals in _terms.CountBy(term => term.Variable).Where(terms => terms.Value > 1))
        {
            rows.Add(
                ([.. _terms.Select(term => term.Variable == rivals.Key ? 1.0 : 0)], new(double.NegativeInfinity, 1))
            );
        }

        if (double.IsFinite(switches))
        {
            rows.Add(([.. _terms.Select(term => term.IsSwitch ? 1.0 : 0)], new(double.NegativeInfinity, switches)));
        }

        return new(
            [.. _terms.Select(term => term.Changes[0])],
            [.. _terms.Select(term => Narrowed(term, reach))],
            [.. _terms.Select(term => term.IsWhole)],
            rows
        );
    }

    /// <summary>Writes the point for which a solution of the program stands.</summary>
    public void Place(double[] solution, Row point)
    {
        _centre.CopyTo(point.Values);
        foreach (var (term, times) in _terms.Zip(solution))
        {
            point.Values[term.Variable] += times * term.Step;
        }

        _run.Space.Clamp(point);
    }

    /// <summary>How many switches a solution takes.</summary>
    public int Switches(double[] solution) =>
        _terms.Zip(solution).Count(pair => pair.First.IsSwitch && pair.Second != 0);

    /// <summary>Whether the evaluated point of a solution came out as the model says.</summary>
    public bool Foresaw(double[] solution, Points point) =>
        ResultsOf(point, 0)
            .Index()
            .All(result =>
            {
                double[] parts =
                [
                    _results[result.Index],
                    .. _terms.Zip(solution, (term, times) => times * term.Changes[result.Index]),
                ];
                return Math.Abs(parts.Sum() - result.Item) <= 1e-9 * parts.Sum(Math.Abs);
            });

    private static bool HasFewLevels(DiscreteVariables variables, int j) =>
        variables.IsUnordered(j) || variables.Levels(j) <= FewLevels;

    private static double[] ResultsOf(Points points, int index) => [points.Value(index), .. points.Constraints(index)];

    private static Limits Narrowed(Term term, double reach)
    {
        var (lower, upper) = term.Times;
        var most = term.IsWhole ? Math.Ceiling(reach * (upper - lower)) : reach * (upper - lower);
        return new(Math.Max(lower, -most), Math.Min(upper, most));
    }

    private IEnumerable<double> StepsOf(int j)
    {
        var (below, above) = (_variables.Lower(j) - _centre[j], _variables.Upper(j) - _centre[j]);
        if (_run.Space.IsInteger(j) && HasFewLevels(_variables, j))
        {
            return Enumerable
                .Range(0, (int)_variables.Levels(j))
                .Select(level => below + level)
                .Where(step => step != 0);
        }

        var size = _run.Space.IsInteger(j) ? 1 : RealStep * (above - below);
        return [size <= above ? size : -size];
    }

    /// <summary>A switch for each step whose evaluation did not fail.</summary>
    private List<Term> Probe((int Variable, double Step)[] steps)
    {
        _probes.Resize(steps.Length);
        foreach (var (k, (j, step)) in steps.Index())
        {
            _centre.CopyTo(_probes[k].Values);
            _probes[k].Values[j] += step;
        }

        _run.Evaluate(_probes);
        return
        [
            .. steps
                .Select(
                    (probe, k) =>
                        new Term(
                            probe.Variable,
                            probe.Step,
                            [.. ResultsOf(_probes, k).Zip(_results, (a, b) => a - b)],
                            new(0, 1),
                            IsWhole: true
                        )
                )
                .Where(term => term.Changes.All(double.IsFinite)),
        ];
    }

    // Switches whose changes are in proportion to their steps become one unknown, which makes a smaller program.
    private void Add(Term[] switches)
    {
        var (j, step, changes, _, _) = switches[0];
        var isWhole = _run.Space.IsInteger(j);
        double[] slopes = [.. changes.Select(change => change / step)];
        bool IsInProportion(Term term) =>
            term
                .Changes.Zip(slopes)
                .All(pair => Math.Abs(pair.First - (pair.Second * term.Step)) <= 1e-9 * Math.Abs(pair.First));

        if (
            isWhole
            && HasFewLevels(_variables, j)
            && (
                _variables.IsUnordered(j) || switches.Length < _variables.Levels(j) - 1 || !switches.All(IsInProportion)
            )
        )
        {
            _terms.AddRange(switches);
            return;
        }

        var unit = isWhole ? 1 : _variables.Upper(j) - _variables.Lower(j);
        var times = new Limits((_variables.Lower(j) - _centre[j]) / unit, (_variables.Upper(j) - _centre[j]) / unit);
        _terms.Add(new(j, unit, [.. slopes.Select(slope => slope * unit)], times, isWhole));
    }
}
