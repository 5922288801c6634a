using Swarm.Formulas;
using Swarm.Problems.Custom.Modelling;

namespace Swarm.Problems.Custom.Reading;

/// <summary>
/// Reads the constraints: one for each comparison in a chain such as 0 &lt;= x + y &lt;= 5, and for each member of a
/// family.
/// </summary>
internal sealed class ConstraintReader(Declarations declarations, double tolerance)
{
    /// <summary>Sides that never exceed this many tolerances are too small for it.</summary>
    private const double FewTolerances = 10;

    private readonly Worksheet _sheet = declarations.Sheet;
    private readonly List<Constraint> _constraints = [];

    public IReadOnlyList<Constraint> Read(Setting? section)
    {
        foreach (var item in section?.AsList ?? [])
        {
            foreach (
                var (name, formula) in item.Entries?.Select(entry => (entry.Key.Text, entry.Value)) ?? [(null, item)]
            )
            {
                declarations.Bind(formula, (binder, syntax) => AddChain(binder, syntax, name, formula));
            }
        }

        return _constraints;
    }

    /// <summary>Part of a formula on one line.</summary>
    public static string Tidy(string text) =>
        string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private ComparisonSyntax AddChain(Binder binder, Syntax syntax, string? name, Setting formula)
    {
        var family = syntax as ForSyntax;
        var chain =
            (family?.Body ?? syntax) as ComparisonSyntax
            ?? throw new FormulaException(syntax.Offset, "A constraint needs <=, >= or ==.");
        var (text, links) = (formula.Text!, chain.Rest);
        var end = family is null
            ? text.Length
            : text.LastIndexOf("for", family.Loops[0].Offset - 1, StringComparison.OrdinalIgnoreCase);
        foreach (var (k, link) in links.Index())
        {
            if (link.Operator is not ("<=" or ">=" or "=="))
            {
                var remedy =
                    link.Operator == "!=" ? "write (a != b) == 1." : "a search cannot stay just short of a limit.";
                throw new FormulaException(
                    link.Offset,
                    $"A constraint needs <=, >= or ==, not {link.Operator}: {remedy}"
                );
            }

            var own = text[(k == 0 ? 0 : links[k - 1].Offset)..(k + 1 < links.Count ? links[k + 1].Offset : end)]
                .TrimStart('<', '>', '=', '≤', '≥');
            var label =
                name is null ? Tidy(own)
                : links.Count > 1 ? $"{name} ({k + 1})"
                : name;
            var (left, right) = binder.Sides(family, k == 0 ? chain.First : links[k - 1].Operand, link);
            AddFamily(label, link, left, right, formula);
        }

        return chain;
    }

    private void AddFamily(string label, Link link, Family left, Family right, Setting formula)
    {
        var names = MemberNames(label, link, left);
        var (lefts, rights) = (_sheet.Add(left), _sheet.Add(right));
        var statesScale =
            left.Body is Number { Value: not 0 }
            || right.Body is Number { Value: not 0 }
            || Math.Min(left.Body.Smallest, right.Body.Smallest) <= tolerance;
        var isLoose = link.Operator == "==" && WarnIfLoose(formula, link, lefts, rights, names.Count);
        foreach (var (k, name) in names.Index())
        {
            var (less, more) = link.Operator == ">=" ? (rights, lefts) : (lefts, rights);
            _constraints.Add(
                new Constraint(name, link.Operator == "==", less + k, more + k)
                {
                    StatesItsScale = statesScale,
                    IsKnownToBeLoose = isLoose,
                }
            );
        }

        if (names.Count == 0)
        {
            declarations.Formulas.Warn(
                formula,
                left.Loops[0].Offset,
                $"{Spelling.Quote(label)} constrains nothing: no index is in its range and meets its condition."
            );
        }
    }

    private List<string> MemberNames(string label, Link link, Family family)
    {
        if (Array.Find(family.Loops, loop => loop.Condition is { Varies: true }) is { } moving)
        {
            throw new FormulaException(
                moving.Offset,
                "Which constraints there are cannot depend on a variable. Write the condition as if(…) inside the "
                    + "constraint."
            );
        }

        var names = new List<string>();
        _sheet.Tracer.ForEach(
            family,
            _ =>
                names.Add(
                    _constraints.Count + names.Count == Limits.Constraints
                        ? throw new FormulaException(
                            link.Offset,
                            $"With this, the problem has more than the limit of {Limits.Constraints} constraints."
                        )
                    : family.Loops.Length == 0 ? label
                    : $"{(label.Length > 100 ? label[..100] + "…" : label)} [{_sheet.Tracer.Indices}]"
                )
        );
        return names;
    }

    private bool WarnIfLoose(Setting formula, Link link, int lefts, int rights, int count)
    {
        var sizes = Enumerable
            .Range(0, count)
            .Select(k => Math.Max(_sheet.Slots[lefts + k].Magnitude, _sheet.Slots[rights + k].Magnitude));
        var size = sizes.FirstOrDefault(size =>
            size > 0 && size <= FewTolerances * Math.Min(tolerance, ProblemFile.UsualTolerance)
        );
        if (size > 0)
        {
            declarations.Formulas.Warn(
                formula,
                link.Offset,
                FormattableString.Invariant($"The tolerance of {tolerance} is too wide for this equality: ")
                    + FormattableString.Invariant($"neither side can exceed {size:G4}, ")
                    + "so it passes where its sides are far apart. "
                    + $"Set 'tolerance: {LooseEqualities.ToleranceFor(size / 1000)}', or scale both sides up."
            );
        }

        return size > 0;
    }
}
