namespace Swarm.Sdk.Tests;

/// <summary>
/// The system's C library is the outside reference. Its own error is up to two units of the last place.
/// </summary>
public class ScalarMathTests
{
    private static readonly double[] Ends =
    [
        0,
        -0.0,
        1,
        -1,
        2,
        -2,
        3,
        -3,
        0.5,
        -0.5,
        1e-320,
        1e300,
        -1e300,
        709.7,
        710.3,
        -745,
        1e22,
        double.MaxValue,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.NaN,
    ];

    public static TheoryData<string> Functions =>
        [.. typeof(ScalarMath).GetMethods().Where(method => method.IsStatic).Select(method => method.Name)];

    [Theory, MemberData(nameof(Functions))]
    public void Agrees_with_the_C_library(string name)
    {
        var ours = typeof(ScalarMath).GetMethod(name);
        Type[] types = [.. ours.GetParameters().Select(parameter => parameter.ParameterType)];
        var theirs = typeof(Math).GetMethod(name, types);
        var random = new RandomSource(1);
        var pairs = Ends.SelectMany(x => Ends.Select(y => (x, y)))
            .Concat(Enumerable.Range(0, 20_000).Select(_ => (Draw(), Draw())));

        foreach (var (x, y) in pairs)
        {
            object[] arguments = types.Length == 1 ? [x] : [x, y];
            var (expected, actual) = ((double)theirs.Invoke(null, arguments), (double)ours.Invoke(null, arguments));
            var apart = Int128.Abs(
                (Int128)BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(actual)
            );
            Assert.True(
                double.IsNaN(expected) ? double.IsNaN(actual) : apart <= 3,
                $"{name}({x}, {y}) is {expected}, not {actual}"
            );
        }

        double Draw() => Math.ScaleB(random.Normal(), (int)(4 * random.Cauchy()) % 200);
    }

    [Fact]
    public void Results_that_a_double_holds_are_exact()
    {
        Assert.Equal(
            [1e15, 1024, -27, 3, 0.125],
            [
                ScalarMath.Pow(10, 15),
                ScalarMath.Pow(2, 10),
                ScalarMath.Pow(-3, 3),
                ScalarMath.Pow(9, 0.5),
                ScalarMath.Pow(2, -3),
            ]
        );
        Assert.Equal(
            [3, 10, 4, 0],
            [ScalarMath.Log10(1000), ScalarMath.Log2(1024), ScalarMath.Cbrt(64), ScalarMath.Log(1)]
        );
        Assert.Equal([Math.E, Math.PI, Math.PI / 4], [ScalarMath.Exp(1), ScalarMath.Acos(-1), ScalarMath.Atan(1)]);
    }

    // Ng, "Argument reduction for huge arguments", 1992.
    [Fact]
    public void A_huge_angle_is_reduced_exactly() => Assert.Equal(-0.8522008497671888, ScalarMath.Sin(1e22));
}
