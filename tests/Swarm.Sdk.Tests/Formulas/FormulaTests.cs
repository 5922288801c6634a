using System.Globalization;
using System.Linq.Expressions;
using Swarm.Formulas;

namespace Swarm.Sdk.Tests.Formulas;

public class FormulaTests
{
    private const double X = 3;
    private const double Y = -0.5;

    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("2^3^2", 512)]
    [InlineData("2**3**2", 512)]
    [InlineData("2*x**2", 18)]
    [InlineData("1/2", 0.5)]
    [InlineData("2^-1", 0.5)]
    [InlineData("-2^-x", -0.125)]
    [InlineData("10 - x - 2", 5)]
    [InlineData("12/x/2", 2)]
    [InlineData("x - -y + +1", 3.5)]
    [InlineData(".5 + 5. + 1e2 + 25E-2 + 1.e+1", 115.75)]
    [InlineData("2 × x − 1 ÷ 2\u00A0+\n1", 6.5)]
    [InlineData("cos(π) + ln(e) + LOG10(1000)", 3)]
    [InlineData("min(x, y, 7) + max(x, y)", 2.5)]
    [InlineData("mod(-1, x) + round(2.5) + sign(y)", 4)]
    [InlineData("clamp(x, 0, 2) + hypot(x, 4) + degrees(pi)", 187)]
    [InlineData("if(x > 2, 10, sqrt(-1)) + if(x <= 2, 1, 2)", 12)]
    [InlineData("(y < 0 < x) + 2*(0 < x < 2) + 4*(x == 3) + 8*(x != 3) + 16*(x ≥ 3)", 21)]
    [InlineData("if(sqrt(y) > 0, 1, 2)", double.NaN)]
    [InlineData("max(sqrt(y), 1)", double.NaN)]
    public void Formulas_read_as_people_write_maths(string text, double expected)
    {
        Assert.Equal(expected, InPieces(text), 12);
        Assert.Equal(expected, Whole(text), 12);
        Assert.Equal(expected, Folded(text), 12);
    }

    [Theory]
    [InlineData("", 0, "Expected a number")]
    [InlineData("x + ", 4, "Expected a number")]
    [InlineData("x + * 2", 4, "Expected a number")]
    [InlineData("(x + 1", 6, "')'")]
    [InlineData("x + 1)", 5, "closes nothing")]
    [InlineData("2x", 1, "Write a product with *")]
    [InlineData("x(y + 1)", 0, "Write a product with *")]
    [InlineData("1,5*x", 1, "decimals with a point")]
    [InlineData("1 + X", 4, "Unknown name 'X'. Did you mean 'x'?")]
    [InlineData("2*E", 2, "Unknown name 'E'")]
    [InlineData("1 + sqr(x)", 4, "Did you mean 'sqrt'?")]
    [InlineData("atan2(x)", 0, "takes 2 arguments, not 1")]
    [InlineData("x + 1e999", 4, "too large")]
    [InlineData("System.IO.File.Delete(x)", 0, "Unknown function")]
    public void A_fault_has_its_place_and_its_cause(string text, int offset, string cause)
    {
        var error = Assert.Throws<FormulaException>(() => InPieces(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal(offset, error.Offset);
    }

    [Theory]
    [InlineData("(", ")", X)]
    [InlineData("abs(", ")", X)]
    [InlineData("-", "", X)]
    [InlineData("1^", "", 1)]
    [InlineData("(0 < ", " < 5)", 1)]
    public void Nesting_works_up_to_its_limit_and_is_refused_past_it(string open, string close, double expected)
    {
        string Nested(int depth) =>
            string.Concat(Enumerable.Repeat(open, depth)) + "x" + string.Concat(Enumerable.Repeat(close, depth));
        Assert.Equal(expected, OnSmallStack(() => InPieces(Nested(FormulaParser.MaxDepth))));
        Assert.Equal(expected, OnSmallStack(() => Whole(Nested(FormulaParser.MaxDepth))));
        Assert.All(
            [FormulaParser.MaxDepth + 1, 15_000],
            depth =>
                Assert.Contains("nested deeper", Assert.Throws<FormulaException>(() => InPieces(Nested(depth))).Message)
        );
    }

    [Fact]
    public void The_longest_flat_sum_is_computed_and_a_longer_one_refused()
    {
        var sum = string.Join('+', Enumerable.Repeat("x", FormulaParser.MaxLength / 2));
        Assert.Equal(X * FormulaParser.MaxLength / 2, OnSmallStack(() => InPieces(sum)));
        Assert.Equal(X * FormulaParser.MaxLength / 2, OnSmallStack(() => Whole(sum)));
        Assert.Contains("longer than the limit", Assert.Throws<FormulaException>(() => InPieces(sum + "+x")).Message);
    }

    [Fact]
    public void Any_text_is_a_formula_or_a_fault_inside_it()
    {
        string[] pieces =
        [
            "x",
            "y",
            "1",
            "2.5",
            "e",
            "1e",
            "(",
            "(",
            ")",
            ")",
            "+",
            "-",
            "*",
            "/",
            "^",
            "**",
            ",",
            ".",
            " ",
            "<",
            "<=",
            "=",
            "min(",
            "if(",
            "sin(",
            "\0",
            "\n",
            "\uD800",
            "٣",
            "²",
            "$",
        ];
        var (random, accepted) = (new Random(1), 0);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var text = string.Concat(
                Enumerable
                    .Range(0, random.Next(9))
                    .Select(_ =>
                        random.Next(30) == 0
                            ? $"{(char)random.Next(char.MaxValue)}"
                            : pieces[random.Next(pieces.Length)]
                    )
            );
            try
            {
                Folded(text);
                accepted++;
            }
            catch (FormulaException error)
            {
                Assert.InRange(error.Offset, 0, text.Length);
            }
        }

        Assert.InRange(accepted, 200, 10_000);
    }

    [Fact]
    public void A_random_tree_written_with_the_fewest_brackets_has_the_value_of_the_tree()
    {
        var random = new Random(2);
        Term Number(double value) => new(value.ToString("R", CultureInfo.InvariantCulture), value, 5);
        Term Grow(int depth) =>
            depth > 0 && random.Next(5) > 0
                ? Term.Join(Grow(depth - 1), Grow(depth - 1), random.Next(6))
                : random.Next(3) switch
                {
                    0 => new("x", X, 5),
                    1 => new("y", Y, 5),
                    _ => Number(4 * random.NextDouble()),
                };
        for (var trial = 0; trial < 200; trial++)
        {
            var term = Grow(trial % 7);
            Assert.True(term.Value.Equals(InPieces(term.Text)) && term.Value.Equals(Folded(term.Text)), term.Text);
        }
    }

    private static double InPieces(string text)
    {
        var program = new FormulaProgram(new Dictionary<string, Expression>(), ["x", "y"]);
        var result = program.Add(FormulaParser.Parse(text));
        double[] slots = [X, Y, .. new double[program.Slots - 2]];
        program.Compile()(slots);
        return slots[result];
    }

    private static double Whole(string text)
    {
        ParameterExpression x = Expression.Parameter(typeof(double)),
            y = Expression.Parameter(typeof(double));
        return Expression.Lambda<Func<double, double, double>>(Translate(text, x, y), x, y).Compile()(X, Y);
    }

    private static double Folded(string text) =>
        FormulaCompiler.ValueOf(Translate(text, Expression.Constant(X), Expression.Constant(Y)));

    private static Expression Translate(string text, Expression x, Expression y) =>
        new FormulaCompiler(new Dictionary<string, Expression> { ["x"] = x, ["y"] = y }).Translate(
            FormulaParser.Parse(text)
        );

    // A megabyte is the least that a thread gets on any system.
    private static double OnSmallStack(Func<double> work)
    {
        var task = new Task<double>(work);
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }

    private sealed record Term(string Text, double Value, int Precedence)
    {
        public static Term Join(Term a, Term b, int operation) =>
            operation switch
            {
                0 => new($"{a.At(1)} + {b.At(2)}", a.Value + b.Value, 1),
                1 => new($"{a.At(1)}-{b.At(2)}", a.Value - b.Value, 1),
                2 => new($"{a.At(2)}*{b.At(3)}", a.Value * b.Value, 2),
                3 => new($"{a.At(2)} / {b.At(3)}", a.Value / b.Value, 2),
                4 => new($"-{a.At(3)}", -a.Value, 3),
                _ => new($"{a.At(5)}^{b.At(3)}", Math.Pow(a.Value, b.Value), 4),
            };

        private string At(int precedence) => Precedence >= precedence ? Text : $"({Text})";
    }
}
