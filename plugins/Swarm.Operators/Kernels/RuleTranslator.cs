using System.Linq.Expressions;
using Swarm.Formulas;

namespace Swarm.Operators.Kernels;

/// <summary>
/// Turns the formulas of a rule into a kernel, operation by operation as they are written, so the bits are those of
/// the same equation in C#. Names are matched in their letter case, since an equation may have both d and D.
/// </summary>
internal sealed class RuleTranslator(UpdateRule rule, IReadOnlyDictionary<string, Component> where)
{
    private const int MostValues = 1000;
    private const int MostDefinitions = 20;
    private const int HighestPowerByProducts = 8;

    private readonly KernelBuilder _kernel = new();
    private readonly Dictionary<string, Setting> _definitions = [];
    private readonly HashSet<string> _begun = [];
    private readonly Dictionary<string, Term> _known = [];
    private Term? _newVelocity;

    private IEnumerable<string> BuiltInNames =>
        [.. KernelBuilder.Vectors, .. KernelBuilder.Distributions, .. _kernel.Numbers.Keys];

    private IEnumerable<string> OwnNames => where.Keys.Concat(_definitions.Keys);

    /// <exception cref="InputException">A formula or a name is at fault.</exception>
    public Kernel Compile()
    {
        DeclareNames();
        _newVelocity = rule.V is null ? null : AsNumber(Translate(rule.V));
        _kernel.Store("x", AsNumber(Translate(rule.X)));
        if (_newVelocity is not null)
        {
            _kernel.Store("v", _newVelocity);
        }

        return OwnNames.FirstOrDefault(name => !_known.ContainsKey(name)) is { } unused
            ? throw AboutName(unused, $"'{unused}' has no effect, since neither 'x' nor 'v' uses it.")
            : _kernel.Compile();
    }

    private void DeclareNames()
    {
        if (rule.Definitions.Count > MostDefinitions)
        {
            throw new InputException(rule.Let!.Location, $"'let' has more than the limit of {MostDefinitions} names.");
        }

        foreach (var (name, formula) in rule.Definitions)
        {
            if (where.ContainsKey(name.Text!) || !_definitions.TryAdd(name.Text!, formula))
            {
                throw new InputException(name.Location, $"{name.Kind} is defined twice.");
            }
        }

        foreach (var name in OwnNames)
        {
            if (!FormulaParser.IsName(name))
            {
                throw AboutName(name, $"{Spelling.Quote(name)} is no name for a formula. Use letters, digits and _.");
            }

            if (BuiltInNames.Contains(name))
            {
                throw AboutName(name, $"'{name}' already has a meaning in a formula. Choose another name.");
            }
        }
    }

    private InputException AboutName(string name, string message) =>
        _definitions.TryGetValue(name, out var formula)
            ? new InputException(formula.Location, message)
            : new InputException(message) { Option = "Where" };

    private Term Translate(Setting formula)
    {
        if (formula.Text is not { } text)
        {
            throw new InputException(formula.Location, $"Expected a formula, but found {formula.Kind}.");
        }

        try
        {
            return Visit(FormulaParser.Parse(text));
        }
        catch (FormulaException error)
        {
            throw new InputException(
                formula.Location,
                $"At character {error.Offset + 1} of {formula.Kind}: {error.Message}"
            );
        }
    }

    private Term Visit(Syntax syntax) =>
        _kernel.Size > MostValues
            ? throw new FormulaException(syntax.Offset, $"The rule has more than the limit of {MostValues} operations.")
            : syntax switch
            {
                _ when IsOneNumber(syntax) => OneNumber(syntax),
                NameSyntax name => Resolve(name),
                NegationSyntax negation => _kernel.Apply(LaneFunctions.Negate, Number(negation.Operand)),
                PowerSyntax power => Power(power),
                ChainSyntax chain => Chain(chain),
                ComparisonSyntax comparison => Compare(comparison),
                CallSyntax call => Call(call),
                _ => throw new FormulaException(syntax.Offset, "Only numbers, names and functions can stand here."),
            };

    private Term Number(Syntax syntax) => AsNumber(Visit(syntax));

    private Term AsNumber(Term term) => term.IsMask ? _kernel.Apply(LaneFunctions.NumberOfMask, term) : term;

    private Term AsMask(Term term) => term.IsMask ? term : _kernel.Apply(LaneFunctions.MaskOfNumber, term);

    /// <summary>Whether it is the same for the whole batch, as 2*(1 - tau) is.</summary>
    private bool IsOneNumber(Syntax syntax) =>
        syntax switch
        {
            NumberSyntax => true,
            NameSyntax { Name: var name } => _kernel.Numbers.ContainsKey(name)
                || (name is "pi" or "π" or "e" && !OwnNames.Contains(name)),
            NegationSyntax negation => IsOneNumber(negation.Operand),
            PowerSyntax power => IsOneNumber(power.Base) && IsOneNumber(power.Exponent),
            ChainSyntax chain => IsOneNumber(chain.First) && chain.Rest.All(link => IsOneNumber(link.Operand)),
            ComparisonSyntax chain => IsOneNumber(chain.First) && chain.Rest.All(link => IsOneNumber(link.Operand)),
            CallSyntax call => !KernelBuilder.Distributions.Contains(call.Function) && call.Arguments.All(IsOneNumber),
            _ => false,
        };

    // It is computed as a control's formula is, and so has every function of the language.
    private Term OneNumber(Syntax syntax) =>
        new FormulaCompiler(_kernel.Numbers).Translate(syntax) switch
        {
            ConstantExpression { Value: double value } when !double.IsFinite(value) => throw new FormulaException(
                syntax.Offset,
                "This is not a finite number."
            ),
            var number => _kernel.Number(number),
        };

    private Term Resolve(NameSyntax syntax) =>
        syntax.Name switch
        {
            "v" when _newVelocity is not null => _newVelocity,
            var name when _known.TryGetValue(name, out var known) => known,
            var name when KernelBuilder.Distributions.Contains(name) => _kernel.Draw(name),
            var name when KernelBuilder.Vectors.Contains(name) => _known[name] = _kernel.Vector(name),
            var name when _definitions.ContainsKey(name) => _known[name] = Define(syntax),
            var name when where.TryGetValue(name, out var part) => _known[name] =
                part is Guide ? _kernel.Guide(name) : _kernel.Control(name),
            var name => throw new FormulaException(
                syntax.Offset,
                $"Unknown name '{name}'. Give a guide or a control a name under 'where'."
                    + Spelling.Suggest(name, OwnNames.Concat(BuiltInNames))
            ),
        };

    private Term Define(NameSyntax syntax)
    {
        if (!_begun.Add(syntax.Name))
        {
            throw new FormulaException(syntax.Offset, $"'{syntax.Name}' is defined by itself.");
        }

        // A definition means the same in both formulas, so it sees the old velocity.
        var newVelocity = _newVelocity;
        _newVelocity = null;
        var term = Translate(_definitions[syntax.Name]);
        _newVelocity = newVelocity;
        return term;
    }

    private Term Power(PowerSyntax power)
    {
        var factor = Number(power.Base);
        if (
            power.Exponent is not NumberSyntax { Value: >= 1 and <= HighestPowerByProducts and var n }
            || n != Math.Floor(n)
        )
        {
            return _kernel.Apply(LaneFunctions.Power, factor, Number(power.Exponent));
        }

        var product = factor;
        for (var k = 1; k < n; k++)
        {
            product = _kernel.Operate(Expression.Multiply, product, factor);
        }

        return product;
    }

    private Term Chain(ChainSyntax chain) =>
        chain.Rest.Aggregate(Number(chain.First), (left, link) => Operate(link.Operator, left, Number(link.Operand)));

    private Term Compare(ComparisonSyntax comparison)
    {
        var (left, all) = (Number(comparison.First), (Term?)null);
        foreach (var link in comparison.Rest)
        {
            var right = Number(link.Operand);
            var holds = Operate(link.Operator, left, right);
            (all, left) = (all is null ? holds : _kernel.Operate(Expression.And, all, holds), right);
        }

        return all! with
        {
            IsMask = true,
        };
    }

    private Term Operate(string symbol, Term left, Term right) =>
        symbol switch
        {
            "+" => _kernel.Operate(Expression.Add, left, right),
            "-" => _kernel.Operate(Expression.Subtract, left, right),
            "*" => _kernel.Operate(Expression.Multiply, left, right),
            "/" => _kernel.Operate(Expression.Divide, left, right),
            "<" => _kernel.Operate(Expression.LessThan, left, right),
            "<=" => _kernel.Operate(Expression.LessThanOrEqual, left, right),
            ">" => _kernel.Operate(Expression.GreaterThan, left, right),
            ">=" => _kernel.Operate(Expression.GreaterThanOrEqual, left, right),
            "==" => _kernel.Apply(Lanes.Equal, left, right),
            _ => _kernel.Apply(LaneFunctions.Unequal, left, right),
        };

    private Term Call(CallSyntax call)
    {
        if (!LaneFunctions.All.TryGetValue(call.Function, out var function))
        {
            throw new FormulaException(
                call.Offset,
                KernelBuilder.Distributions.Contains(call.Function)
                        ? $"'{call.Function}' takes no arguments. Write a + b*{call.Function}."
                    : OwnNames.Concat(BuiltInNames).Contains(call.Function)
                        ? $"'{call.Function}' is not a function. Write a product with *."
                    : $"'{call.Function}' is no function of a "
                        + $"vector.{Spelling.Suggest(call.Function, LaneFunctions.All.Keys)}"
            );
        }

        var arity = function.Method.GetParameters().Length;
        var isOpen = function.Method.Name is nameof(Lanes.Min) or nameof(Lanes.Max);
        if (call.Arguments.Count < arity || (call.Arguments.Count > arity && !isOpen))
        {
            throw new FormulaException(
                call.Offset,
                $"'{call.Function}' takes {arity} argument{(arity > 1 ? "s" : "")}{(isOpen ? " or more" : "")}, "
                    + $"not {call.Arguments.Count}."
            );
        }

        var arguments = call.Arguments;
        return isOpen ? arguments.Select(Number).Aggregate((left, right) => _kernel.Apply(function, left, right))
            : function.Method.Name == nameof(Lanes.Select)
                ? _kernel.Apply(function, AsMask(Visit(arguments[0])), Number(arguments[1]), Number(arguments[2]))
            : _kernel.Apply(function, [.. arguments.Select(Number)]);
    }
}
