using System.Runtime.CompilerServices;

namespace Swarm.Problems.Custom.Fitting;

/// <summary>Applies one operation to a block of rows. The result may overwrite an operand.</summary>
internal delegate void Kernel(Row result, Row a, Row b, Row c);

/// <summary>The operations of a model, with vectors for those that fits spend their time in.</summary>
internal static class Kernels
{
    // A fit may be over before the runtime would get round to optimising these.
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    private const int HighestProduct = 16;

    /// <param name="name">An operator, or a function's name in lower case.</param>
    /// <param name="function">What it does to single numbers.</param>
    public static Kernel For(string name, Delegate function) =>
        name switch
        {
            "+" => Add,
            "-" => Subtract,
            "*" => Multiply,
            "/" => Divide,
            "^" or "pow" => Power,
            "exp" => Exp,
            "ln" or "log" => Log,
            "sqrt" => Sqrt,
            "sin" => Sin,
            "cos" => Cos,
            "tanh" => Tanh,
            _ => OneByOne(function),
        };

    /// <summary>A kernel that raises to a small whole power by multiplying; null for any other exponent.</summary>
    public static Kernel? WholePower(double exponent) =>
        double.IsInteger(exponent) && Math.Abs(exponent) is >= 1 and <= HighestProduct
            ? (result, a, _, _) => Product(result, a, (int)exponent)
            : null;

    public static Kernel OneByOne(Delegate function) =>
        (result, a, b, c) =>
        {
            for (var i = 0; i < result.Length; i++)
            {
                result.Values[i] = Call(function, a.Values[i], b.Values[i], c.Values[i]);
            }
        };

    public static double Call(Delegate function, double a, double b, double c) =>
        function switch
        {
            Func<double, double> one => one(a),
            Func<double, double, double> two => two(a, b),
            _ => ((Func<double, double, double, double>)function)(a, b, c),
        };

    [MethodImpl(Hot)]
    private static void Add(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = a[i] + b[i];
        }
    }

    [MethodImpl(Hot)]
    private static void Subtract(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = a[i] - b[i];
        }
    }

    [MethodImpl(Hot)]
    private static void Multiply(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = a[i] * b[i];
        }
    }

    [MethodImpl(Hot)]
    private static void Divide(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = a[i] / b[i];
        }
    }

    [MethodImpl(Hot)]
    private static void Exp(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = LaneMath.Exp(a[i]);
        }
    }

    [MethodImpl(Hot)]
    private static void Log(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = LaneMath.Log(a[i]);
        }
    }

    [MethodImpl(Hot)]
    private static void Sqrt(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = Lanes.Sqrt(a[i]);
        }
    }

    [MethodImpl(Hot)]
    private static void Sin(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = LaneMath.Sin(a[i]);
        }
    }

    [MethodImpl(Hot)]
    private static void Cos(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            result[i] = LaneMath.Cos(a[i]);
        }
    }

    [MethodImpl(Hot)]
    private static void Tanh(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            // Near 0 the quotient loses its digits, and the series takes over.
            var (x, z) = (a[i], a[i] * a[i]);
            var series = x * (1 + (z * ((-1.0 / 3) + (z * ((2.0 / 15) - (z * (17.0 / 315)))))));
            result[i] = Lanes.Select(z < 1e-4, series, 1 - (2 / (LaneMath.Exp(x + x) + 1)));
        }
    }

    [MethodImpl(Hot)]
    private static void Product(Row result, Row a, int exponent)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            var product = a[i];
            for (var k = Math.Abs(exponent); k > 1; k--)
            {
                product *= a[i];
            }

            result[i] = exponent < 0 ? 1 / product : product;
        }
    }

    [MethodImpl(Hot)]
    private static void Power(Row result, Row a, Row b, Row c)
    {
        for (var i = 0; i < result.Blocks; i++)
        {
            var (x, y) = (a[i], b[i]);

            // As pow has it, a negative base needs a whole exponent, whose parity gives the sign.
            var size = LaneMath.Pow(Lanes.Abs(x), y);
            var isEven = Lanes.Equal(Lanes.Floor(y * 0.5), y * 0.5);
            var ofNegative = Lanes.Select(
                Lanes.Equal(Lanes.Floor(y), y),
                Lanes.Select(isEven, size, -size),
                double.NaN
            );
            result[i] = Lanes.Select(Lanes.Equal(y, 0) | Lanes.Equal(x, 1), 1, Lanes.Select(x < 0, ofNegative, size));
        }
    }
}
