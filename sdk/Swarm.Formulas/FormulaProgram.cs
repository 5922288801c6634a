using System.Linq.Expressions;

namespace Swarm.Formulas;

/// <summary>
/// Formulas that are computed in order, each into a slot of one array. The first slots are the inputs.
/// </summary>
public sealed class FormulaProgram
{
    // Methods of a bounded size keep the runtime's compiler linear in time, and their frames small.
    private const int StepsPerMethod = 16;

    private readonly ParameterExpression _slots = Expression.Parameter(typeof(double[]));
    private readonly Dictionary<string, Expression> _names;
    private readonly List<Expression> _steps = [];
    private readonly FormulaCompiler _compiler;

    /// <summary>Begins a program that knows these constants, and has a slot for each input.</summary>
    public FormulaProgram(IReadOnlyDictionary<string, Expression> constants, IEnumerable<string> inputs)
    {
        _names = new Dictionary<string, Expression>(constants, StringComparer.Ordinal);
        _compiler = new FormulaCompiler(_names) { SetAside = code => Slot(Store(code)) };
        foreach (var input in inputs)
        {
            Name(input, Slots++);
        }
    }

    /// <summary>The length of the array.</summary>
    public int Slots { get; private set; }

    /// <summary>Adds a formula, and returns the slot of its value.</summary>
    /// <exception cref="FormulaException">It uses a name or a function that is not there.</exception>
    public int Add(Syntax formula) => Store(_compiler.Translate(formula));

    /// <summary>Adds a slot that the caller fills.</summary>
    public int Reserve() => Slots++;

    /// <summary>Lets later formulas use a slot by a name.</summary>
    public void Name(string name, int slot) => _names[name] = Slot(slot);

    /// <summary>The code, which any number of threads may run, each on an array of its own.</summary>
    public Action<double[]> Compile()
    {
        Action<double[]>[] methods =
        [
            .. _steps
                .Chunk(StepsPerMethod)
                .Select(steps => Expression.Lambda<Action<double[]>>(Expression.Block(steps), _slots).Compile()),
        ];
        return methods is [var only]
            ? only
            : slots =>
            {
                foreach (var method in methods)
                {
                    method(slots);
                }
            };
    }

    private IndexExpression Slot(int slot) => Expression.ArrayAccess(_slots, Expression.Constant(slot));

    private int Store(Expression code)
    {
        _steps.Add(Expression.Assign(Slot(Slots), code));
        return Slots++;
    }
}
