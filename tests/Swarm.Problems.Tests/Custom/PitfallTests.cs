namespace Swarm.Problems.Tests.Custom;

/// <summary>Files that may not mean what their writers think.</summary>
public sealed class PitfallTests : ProblemFolder
{
    private const string X = "variables: [{ name: x1, min: 0, max: 3, unit: deg }, { name: x2, min: 0, max: 3 }]\n";

    [Theory]
    [InlineData("10*LOG(x2)", "2:14: 'LOG' is the natural logarithm here, to base e, but has base 10")]
    [InlineData("log(x2) + log(x1)", "Write ln or log10")]
    [InlineData("max(x2, 1,5)", "2:19: '1,5' is read as two arguments, but may be a decimal")]
    [InlineData("min(0,25*x2,x1)", "'0,25'")]
    [InlineData("EXP(-x2^2)", "(-x)^2 in spreadsheets")]
    [InlineData("SQRT(x1)^x2^2", "(a^b)^c in spreadsheets")]
    [InlineData("ATAN2(x1, x2)", "x and then y in spreadsheets")]
    [InlineData("sin(x1)", "Write sin(radians(x1))")]
    [InlineData("sin(2*x1)", "'x1' is in degrees")]
    [InlineData("cos(-(90 - x1)/n)\nconstants: { n: 2 }", "'x1' is in degrees")]
    [InlineData("tan(half)\nexpressions: { half: x1/2 }", "'half' is in degrees")]
    [InlineData("e^(-x2)\nconstants: { e: 0.3 }", "not Euler's number")]
    [InlineData("x1 + sum(i for i in 5..1)", "5..1, is empty")]
    [InlineData("sum(w)*x1\nconstants: { w: [1,5, 2,25] }", "3:18: '1,5' is read as two items")]
    [InlineData("x1\nconstraints:\n  - x1 <= i for i in 1..3 if i > 3", "constrains nothing")]
    [InlineData("x1\nconstraints: [1e-6*x1 - 2e-6*x2 == 0]", "The tolerance of 0.0001 is too wide")]
    public void A_likely_slip_gets_one_warning(string formula, string expected) =>
        Assert.Contains(expected, Assert.Single(Open($"{X}minimize: {formula}").Warnings).ToString());

    [Theory]
    [InlineData("max(x2, 1, 5) + max(1,5*x2) + max(x1,5,x2) + max(x2,1.5,2) + clamp(x2,0,1)")]
    [InlineData("ln(x2) + LOG10(x2) + exp(0 - x2^2) + sin(x2) + sin(radians(x1))")]
    [InlineData("exp(-x2^2) + 2^x1^2")]
    [InlineData("EXP(-(x2^2))")]
    [InlineData("sin(2*x1*pi/180) + sin(x1/57.3) + cos(2*radians(x1)) + cos(k*(x1 + 5))\nconstants: { k: pi/180 }")]
    [InlineData("sin(turn) + e^x2\nexpressions: { turn: x1/180*3.1416 }\nconstants: { e: 2.71828 }")]
    [InlineData("sum(w)*x1\nconstants: { w: [1,5,2,25], v: [1, 5], d: [[1,2], [3,4]] }")]
    [InlineData("x1\nconstraints: [1e-6*x1 == 2e-6*x2]\ntolerance: 1e-12")]
    public void A_sound_formula_gets_none(string formula) => Assert.Empty(Open($"{X}minimize: {formula}").Warnings);

    [Theory]
    [InlineData("size,price\n3,30\n1,10\n2,5", "m.size", "m.price[k]", "as an index it picks by place")]
    [InlineData("size,price\n1,30\n2,10\n3,5", "m.size", "m.price[k]", null)]
    [InlineData("size,price\n3,30\n1,10\n2,5", "[3, 1, 2]", "m.price[k]", null)]
    [InlineData("size,price\n1,30\n2,10\nTotal,40", "[1, 2]", "m.price[k]", "Line 4 sums up")]
    [InlineData("from,A,B\nB,5,0\nA,0,1", "[1, 2]", "m[k, 1]", "another order")]
    [InlineData("from,A,B\nB,5,0\nA,0,1", "[A, B]", "m[k, \"A\"]", null)]
    public void A_place_in_a_table_that_may_be_the_wrong_one_gets_a_warning(
        string table,
        string values,
        string formula,
        string? expected
    )
    {
        Folder.Write("m.csv", table);
        Open($"tables: {{ m: m.csv }}\nvariables: [{{ name: k, values: {values} }}]\nminimize: {formula}");
        Assert.Equal(expected is null ? 0 : 1, Problem.Warnings.Count);
        Assert.All(Problem.Warnings, warning => Assert.Contains(expected, warning.Message));
    }

    [Theory]
    [InlineData("np.sin(x2)", "Write sin.")]
    [InlineData("Math.Sqrt(x2)", "Write sqrt.")]
    [InlineData("np.log(x2)", "Write ln.")]
    [InlineData("arctan(x2)", "Write atan.")]
    [InlineData("AVERAGE(x1, x2)", "Write mean.")]
    [InlineData("math.pi*x2", "Write pi.")]
    [InlineData("x(2)^2", "Write x2.")]
    [InlineData("x[2]^2", "Write x2.")]
    [InlineData("Sin[x2]", "round brackets")]
    [InlineData("x2.^2", "Write ^ without the point")]
    [InlineData("=x2^2", "Leave out the '='")]
    [InlineData("(x1 - 1,5)^2", "Write decimals with a point")]
    [InlineData("sqrt(1,5)", "write a point")]
    [InlineData("MAX(x2; 0)", "Part arguments with commas")]
    [InlineData("PI()*x2", "Write pi without brackets")]
    [InlineData("LOG(x2, 10)", "ln(x)/ln(b)")]
    [InlineData("if(x1 <> x2, 1, 0)", "as !=")]
    [InlineData("if(x1 > 1 and x2 > 1, 1, 0)", "Write 'a and b' as")]
    [InlineData("x1 if x2 > 0 else 0", "if(condition, then, else)")]
    [InlineData("2*|x1|", "abs(x)")]
    [InlineData("sqrt(2x1)", "Write a product with *")]
    [InlineData("1.5D+02*x1", "Write an exponent with e")]
    [InlineData("sum(i for i in range(3))", "for i in 1..10")]
    public void Another_tools_spelling_is_told_what_to_write(string formula, string expected) =>
        Assert.Contains(expected, Refusal($"{X}minimize: {formula}"));

    [Theory]
    [InlineData("a*b == 2e-5*c", 100, 0.01, 0.01, 0)]
    [InlineData("a*b - 2e-5*c == 0", 100, 0.01, 0.01, 0)]
    [InlineData("gap == 0", 100, 0.01, 0.01, 0)]
    [InlineData("a*b == 1e-14", 1, 1e-3, 1e-3, 0)]
    [InlineData("a == 0.002", 10, 0.0021, 0, 0)]
    [InlineData("a == b", 0.01, 1.05e-4, 1e-5, 0)]
    [InlineData("(a - b)^2 == 0", 1, 0.1, 0.109, 0)]
    public void An_equality_that_holds_only_by_being_small_is_doubted(
        string equality,
        double max,
        double a,
        double b,
        double c
    )
    {
        OpenEquality(equality, max);
        Assert.Contains("only because its quantities are small", Assert.Single(DoubtsAt(a, b, c)));
    }

    [Theory]
    [InlineData("a == 0", 1, 9e-5, 0, 0)]
    [InlineData("b == a^2", 5, 0, 9e-5, 0)]
    [InlineData("a*b == 0", 10, 1e-5, 5, 0)]
    [InlineData("a + b == 1", 1, 0.5, 0.50009, 0)]
    [InlineData("a + b - 1 == 0", 1, 0.5, 0.50009, 0)]
    [InlineData("a + 1e-9*b - c == 0", 1, 0.5, 0.5, 0.50009)]
    [InlineData("tanh(a) == 1", 9, 5, 0, 0)]
    [InlineData("gap == 0", 1, 1e-3, 1e-2, 0.5)]
    [InlineData("a == b", 1, 0.2, 0.9, 0)]
    public void Any_other_equality_is_not(string equality, double max, double a, double b, double c)
    {
        OpenEquality(equality, max);
        Assert.Empty(Problem.Warnings);
        Assert.Empty(DoubtsAt(a, b, c));
    }

    private void OpenEquality(string equality, double max) =>
        Open(
            FormattableString.Invariant(
                $$"""
                constants: { top: {{max}} }
                variables: [{ name: a, min: 0, max: top }, { name: b, min: 0, max: top }, { name: c, min: 0, max: top }]
                expressions: { gap: a*b - 2e-5*c }
                minimize: a
                constraints: [{{equality}}]
                """
            )
        );
}
