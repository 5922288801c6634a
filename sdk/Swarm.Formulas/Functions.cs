namespace Swarm.Formulas;

/// <summary>All that a formula can call. Functions are matched in any letter case.</summary>
public static class Functions
{
    /// <summary>The functions by name. <c>min</c> and <c>max</c> take two arguments or more.</summary>
    public static IReadOnlyDictionary<string, Delegate> All { get; } =
        new Dictionary<string, Delegate>(StringComparer.OrdinalIgnoreCase)
        {
            ["abs"] = One(Math.Abs),
            ["sign"] = One(Sign),
            ["sqrt"] = One(Math.Sqrt),
            ["cbrt"] = One(ScalarMath.Cbrt),
            ["exp"] = One(ScalarMath.Exp),
            ["ln"] = One(ScalarMath.Log),
            ["log"] = One(ScalarMath.Log),
            ["log2"] = One(ScalarMath.Log2),
            ["log10"] = One(ScalarMath.Log10),
            ["sin"] = One(ScalarMath.Sin),
            ["cos"] = One(ScalarMath.Cos),
            ["tan"] = One(ScalarMath.Tan),
            ["asin"] = One(ScalarMath.Asin),
            ["acos"] = One(ScalarMath.Acos),
            ["atan"] = One(ScalarMath.Atan),
            ["sinh"] = One(ScalarMath.Sinh),
            ["cosh"] = One(ScalarMath.Cosh),
            ["tanh"] = One(ScalarMath.Tanh),
            ["asinh"] = One(ScalarMath.Asinh),
            ["acosh"] = One(ScalarMath.Acosh),
            ["atanh"] = One(ScalarMath.Atanh),
            ["radians"] = One(double.DegreesToRadians),
            ["degrees"] = One(double.RadiansToDegrees),
            ["floor"] = One(Math.Floor),
            ["ceil"] = One(Math.Ceiling),
            ["round"] = One(Round),
            ["atan2"] = Two(ScalarMath.Atan2),
            ["hypot"] = Two(double.Hypot),
            ["pow"] = Two(ScalarMath.Pow),
            ["mod"] = Two(Modulo),
            ["min"] = Two(Math.Min),
            ["max"] = Two(Math.Max),
            ["clamp"] = Three(Clamp),
            ["if"] = Three(If),
        };

    /// <summary>A minus sign before something.</summary>
    public static Delegate Negate => One(Opposite);

    /// <summary>A power of 2, which is one multiplication.</summary>
    public static Delegate Square => One(Squared);

    /// <summary>
    /// Only a small e is Euler's number: a capital one that nobody has defined is more likely a forgotten modulus.
    /// </summary>
    public static double? Constant(string name) =>
        name switch
        {
            "pi" or "Pi" or "PI" or "π" => Math.PI,
            "e" => Math.E,
            _ => null,
        };

    /// <summary>An operator between two numbers, as the parser spells it. A comparison gives 1 or 0.</summary>
    public static Delegate Operator(string symbol) =>
        symbol switch
        {
            "+" => Two(Add),
            "-" => Two(Subtract),
            "*" => Two(Multiply),
            "/" => Two(Divide),
            "^" => Two(ScalarMath.Pow),
            "<" => Two(Less),
            "<=" => Two(AtMost),
            ">" => Two(Greater),
            ">=" => Two(AtLeast),
            "==" => Two(Equal),
            "!=" => Two(Unequal),
            _ => throw new ArgumentException($"Unknown operator {symbol}.", nameof(symbol)),
        };

    /// <summary>
    /// A sentence to append to a message about an unknown function or constant: what to write for another tool's
    /// spelling, such as <c>np.arcsin</c>, or else the nearest of the valid names.
    /// </summary>
    public static string Suggest(string typed, IEnumerable<string> valid)
    {
        var names = valid.ToList();
        return OtherTools.Respell(typed, names) is { } ours ? $" Write {ours}." : Spelling.Suggest(typed, names);
    }

    /// <summary>The function of a call.</summary>
    /// <param name="call">The call.</param>
    /// <param name="isName">Whether the formula knows a number by the function's name.</param>
    /// <exception cref="FormulaException">
    /// There is no such function, or it takes another number of arguments.
    /// </exception>
    public static Delegate Find(CallSyntax call, bool isName)
    {
        if (!All.TryGetValue(call.Function, out var function))
        {
            throw new FormulaException(
                call.Offset,
                isName || Constant(call.Function) is not null
                    ? $"'{call.Function}' is not a function. Write a product with *."
                    : $"Unknown function '{call.Function}'.{Suggest(call.Function, All.Keys)}"
            );
        }

        var (arity, open) = (
            function.Method.GetParameters().Length,
            function.Method.Name is nameof(Math.Min) or nameof(Math.Max)
        );
        return call.Arguments.Count == arity || (open && call.Arguments.Count > arity)
            ? function
            : throw new FormulaException(
                call.Offset,
                $"'{call.Function}' takes {arity} argument{(arity > 1 ? "s" : "")}{(open ? " or more" : "")}, not "
                    + $"{call.Arguments.Count}."
                    + (call.Arguments.Count > arity ? OtherTools.WhyMoreArguments(call) : "")
            );
    }

    private static Func<double, double> One(Func<double, double> function) => function;

    private static Func<double, double, double> Two(Func<double, double, double> function) => function;

    private static Func<double, double, double, double> Three(Func<double, double, double, double> function) =>
        function;

    private static double Opposite(double x) => -x;

    private static double Squared(double x) => x * x;

    private static double Add(double x, double y) => x + y;

    private static double Subtract(double x, double y) => x - y;

    private static double Multiply(double x, double y) => x * y;

    private static double Divide(double x, double y) => x / y;

    private static double Less(double x, double y) => Truth(x < y, x, y);

    private static double AtMost(double x, double y) => Truth(x <= y, x, y);

    private static double Greater(double x, double y) => Truth(x > y, x, y);

    private static double AtLeast(double x, double y) => Truth(x >= y, x, y);

    private static double Equal(double x, double y) => Truth(x == y, x, y);

    private static double Unequal(double x, double y) => Truth(x != y, x, y);

    // What is undefined stays so, where a plain 'false' would hide it.
    private static double Truth(bool holds, double x, double y) =>
        double.IsNaN(x) || double.IsNaN(y) ? double.NaN
        : holds ? 1
        : 0;

    private static double If(double condition, double then, double otherwise) =>
        double.IsNaN(condition) ? condition
        : condition != 0 ? then
        : otherwise;

    private static double Clamp(double x, double least, double most) => Math.Min(Math.Max(x, least), most);

    private static double Sign(double x) => double.IsNaN(x) ? x : Math.Sign(x);

    private static double Round(double x) => Math.Round(x, MidpointRounding.AwayFromZero);

    private static double Modulo(double x, double y) => x - (y * Math.Floor(x / y));
}
