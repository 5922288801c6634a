namespace Swarm.Problems.Tests.Custom;

public sealed class ModellingTests : ProblemFolder
{
    /// <summary>Four lines, so that an objective is on line 5.</summary>
    private const string Lists = """
        variables: [{ name: x, size: 3, min: -9, max: 9 }, { name: p, permutation: 3 },
          { name: metal, values: [steel, brass] }, { name: k, min: 0, max: 2, integer: true }]
        constants: { w: [12, 7, 11], d: [[0, 2, 9], [1, 0, 6], [15, 7, 0]], n: size(w), two: [10, 20],
          rho: { brass: 8.5, tin: 7.3, steel: 7.8 } }

        """;

    private static readonly double[] Point = [1, -2, 4, 3, 1, 2, 2, 1];

    [Theory]
    [InlineData("sum(w[i]*x[i] for i in 1..n)", 42)]
    [InlineData("sum(w*x)", 42)]
    [InlineData("prod(x) + min(x) + max(x^2) + mean(w)", 16)]
    [InlineData("prod(x[i] + i for i in 1..3 if i != 2) + MEAN(x[i] for i in 2..3)", 15)]
    [InlineData("sum(d[i, j] for i in 1..3 for j in i+1..3) + 100*sum(d)", 4017)]
    [InlineData("max(sum(d[i, j]*x[j] for j in 1..3) for i in 1..3)", 32)]
    [InlineData("sum((x - mean(x))^2)", 18)]
    [InlineData("sum(sum(sum(d[i, j] for j in 1..2) * x * w) for i in 1..3)", 1050)]
    [InlineData("sum(d[p[i], p[i+1]] for i in 1..n-1) + d[p[n], p[1]]", 23)]
    [InlineData("sum(d[p[i], p[mod(i, n) + 1]] for i in 1..n)", 23)]
    [InlineData("sum(x[p] * w)", 33)]
    [InlineData("w[k + 1] + x[max(k, 1)] + x[clamp(round(x[3]), 1, 3)]", 12)]
    [InlineData("sum(if(i > 1, x[i-1], 100) for i in 1..3) + if(n > 3, x[4], 0)", 99)]
    [InlineData("sum(w[i] for i in 1..3 if x[i] > 0) + mean(w[i] for i in 1..3 if p[i] != 1)", 34.5)]
    [InlineData("sum(w[i] for i in 1..3 if sqrt(x[i]) > 0)", double.NaN)]
    [InlineData("sum(x[2*i - 1] for i in 1..2) + sum(1, 2, k) + mean(1, k, 4) + size(d, 2)", 14)]
    [InlineData("(metal == \"brass\") + 2*('steel' != metal) + 4*(metal == 'steel')", 3)]
    [InlineData("rho[metal] + two[metal] + 10*rho[\"tin\"]", 101.5)]
    public void A_formula_over_lists_has_the_value_worked_out_by_hand(string formula, double expected)
    {
        Open($"{Lists}minimize: {formula}");
        Assert.Equal(expected, Results(Point)[0], 12);
        Assert.Empty(Problem.Warnings);
    }

    [Theory]
    [InlineData("x[4]", "5:11: The index of 'x' is 4, but must be from 1 to 3.")]
    [InlineData("sum(x[i+1] for i in 1..3)", "5:15: The index of 'x' is 4 where i = 3,")]
    [InlineData("sum(d[i, j] for i in 1..3 for j in 0..2)", "Index 2 of 'd' is 0 where i = 1, j = 0,")]
    [InlineData("sum(x[i/2] for i in 2..3)", "is 1.5 where i = 3, which is no whole number")]
    [InlineData("1 + w[k]", "5:15: The index of 'w' can be from 0 to 2 within the variables' bounds")]
    [InlineData("w[p[1] + 1]", "can be from 2 to 4")]
    [InlineData("w[x[1]]", "need not be a whole number")]
    [InlineData("sum(x*two)", "5:17: The sizes do not match: 'x' is a list of 3, but 'two' is a list of 2.")]
    [InlineData("x^2", "'x' is a list of 3, but one number is needed here")]
    [InlineData("sum(x for i in 1..3)", "Write x[i]")]
    [InlineData("d[1]", "'d' is a 3×3 matrix, so write d[i, j]")]
    [InlineData("k[1]", "takes no index")]
    [InlineData("x[i] for i in 1..3", "put 'for' inside sum")]
    [InlineData("sum(x[i] for i in 1..k)", "depends on a variable")]
    [InlineData("sum(x[k] for k in 1..3)", "The name 'k' is taken")]
    [InlineData("sum(i for i in 1..2.5)", "needs whole numbers")]
    [InlineData("min(x[i] for i in 1..3 if i > 5)", "has no items")]
    [InlineData("sum(k)", "a whole list, or a formula with 'for'")]
    [InlineData("x2 + 1", "Write x[2].")]
    [InlineData("x(2)", "square brackets")]
    [InlineData("2*metal", "not a number")]
    [InlineData("2*(metal == 1)", "compares a name with a number")]
    [InlineData("2*(metal == steel)", "write \"steel\" in quotes")]
    [InlineData("2*(metal == \"stel\")", "Did you mean 'steel'?")]
    [InlineData("w[metal]", "this index has 2 names, but 'w' is a list of 3")]
    [InlineData("sum(k for i in 1..1e5 for j in 1..1e5)", "limit of 50000000 operations")]
    [InlineData("k\nconstraints:\n  - k <= i for i in 1..100001", "limit of 100000 constraints")]
    [InlineData("k\nconstraints:\n  - x[i] <= 1 for i in 1..3 if x[i] > 0", "cannot depend on a variable")]
    [InlineData("k\nexpressions:\n  y: x[i] for i in 2..3", "ranges from 1")]
    [InlineData("k\nstart: { x: [1, 2], p: [1, 2, 3], metal: steel, k: 0 }", "The start of 'x' is a list of 2")]
    [InlineData("k\nstart: { x: 0, p: [1, 2, 2], metal: steel, k: 0 }", "each of 1 to 3 once")]
    [InlineData("k\nstart: { x: 0, p: [1, 2, 3], metal: tin, k: 0 }", "not one of its values")]
    public void A_misuse_of_a_list_is_refused_with_its_place_and_cause(string formula, string expected) =>
        Assert.Contains(expected, Refusal($"{Lists}minimize: {formula}"));

    [Theory]
    [InlineData("size: 0", "must be a whole number from 1 to 100000")]
    [InlineData("size: [1000, 1000]", "limit of 100000 variables")]
    [InlineData("size: 3, min: [0, 1]", "The lower bound of 'x' is a list of 2, but 'x' is a list of 3")]
    [InlineData("size: 2, min: [0, 5], max: 4", "The lower bound of 'x[2]', 5, is above")]
    [InlineData("min: 0, max: 1, scale: log", "both above 0")]
    [InlineData("binary: true, max: 5", "cannot have 'max' too")]
    [InlineData("permutation: 3, size: 3", "cannot have 'size' too")]
    [InlineData("values: [a, b, a]", "hold 'a' twice")]
    [InlineData("values: []", "must be a list of numbers or names")]
    [InlineData("values: steel", "the name of a constant list")]
    [InlineData("size: 2, values: [1, 2], start: 3", "not one of its values")]
    [InlineData("size: 2, min: 0, start: -1", "lies outside its bounds")]
    public void An_unsound_variable_is_one_fault(string keys, string expected)
    {
        var error = Assert.Throws<InputException>(() =>
            Plan($"variables: [{{ name: x, {keys} }}]\nminimize: 1 + sum(x)")
        );
        Assert.Contains(expected, Assert.Single(error.Faults).Message);
    }

    [Fact]
    public void Rows_of_unequal_length_are_refused() =>
        Assert.Contains(
            "4:7: The constant 'd' has items whose sizes do not match",
            Refusal(
                "constants:\n  d:\n    - [1, 2]\n    - [3]\nvariables: [{ name: x, binary: true }]\nminimize: x*d[1, 1]"
            )
        );

    [Fact]
    public void Each_kind_of_variable_is_declared()
    {
        var problem = Open(
            """
            constants: { cap: [4, 6] }
            variables:
              - { name: rate, min: 1e-9, max: 0.1, scale: log }
              - { name: flow, size: size(cap), min: 0, max: cap/2, unit: l }
              - { name: take, size: [1, 2], binary: true }
              - { name: pipe, values: [1, 1/2] }
              - { name: metal, values: [tin, 304L], start: 304L }
              - { name: stop, permutation: 2 }
            minimize: rate
            start: { rate: 0.01, flow: 1, take: [[0, 1]], pipe: 0.5, stop: [2, 1] }
            noisy: true
            """
        );
        Assert.Equal(
            ["rate", "flow[1]", "flow[2]", "take[1,1]", "take[1,2]", "pipe", "metal", "stop[1]", "stop[2]"],
            problem.Variables.Select(x => x.Name)
        );
        Assert.Equal([0.1, 2, 3, 1, 1, 1, 2, 2, 2], problem.Variables.Select(x => x.Upper));
        Assert.Equal([0.01, 1, 1, 0, 1, 0.5, 2, 2, 1], Assert.Single(problem.StartingPoints));
        Assert.Equal([0.5, 1], problem.Variables[5].Values);
        Assert.Equal(["tin", "304L"], problem.Variables[6].Labels);
        Assert.True(problem.Variables[0].IsLogarithmic && problem.Variables[8].IsPermuted && problem.IsNoisy);
    }

    [Fact]
    public void A_family_gives_a_named_constraint_for_each_member()
    {
        var problem = Open(
            Lists
                + """
                expressions:
                  load: w*x
                  step: x[i+1] - x[i] for i in 1..2
                minimize: sum(load) + step[2]
                constraints:
                  - x[i] <= x[i+1] for i in 1..2
                  - sum(x) == 5
                  - cap: load >= w
                """
        );
        Assert.Equal([48, 3, -6, 0, 21, -33, -2], Results(Point));
        Assert.Equal(
            ["x[i] <= x[i+1] [i = 1]", "x[i] <= x[i+1] [i = 2]", "cap [1]", "cap [2]", "cap [3]", "sum(x) == 5"],
            problem.ConstraintNames
        );
        Assert.Contains(new Quantity("step[1]", -3), problem.Explain(Point));
    }

    [Fact]
    public void An_index_outside_its_bounds_gives_no_value()
    {
        Open(Lists + "minimize: w[k + 1]");
        Assert.Equal(double.NaN, Results([.. Point[..^1], 3])[0]);
    }

    [Fact]
    public void Minimised_objectives_come_first_and_further_ones_follow_the_constraints()
    {
        var problem = Open(
            Lists + "maximize: { gain: 'x[3]' }\nminimize:\n  - sum(x)\n  - loss: k + 6\nconstraints: [k <= 9]"
        );
        Assert.Equal([3, -8, 7, 4], Results(Point));
        Assert.Equal(["sum(x)", "loss", "gain"], problem.ObjectiveNames);
        Assert.Equal([false, false, true], Enumerable.Range(0, 3).Select(problem.Maximizes));
    }

    [Fact]
    public void A_loop_over_ten_thousand_variables_has_the_bits_of_the_same_loop_in_CSharp()
    {
        Open(
            "variables: [{ name: x, size: 10000, min: -5, max: 5 }]\nminimize: sum(100*(x[i+1] - x[i]^2)^2 + (1 - "
                + "x[i])^2 for i in 1..9999)"
        );
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(0, 10_000).Select(_ => random.NextDouble())];
        var expected = 0.0;
        for (var i = 0; i < 9999; i++)
        {
            var (bend, gap) = (x[i + 1] - (x[i] * x[i]), 1 - x[i]);
            expected += (100 * (bend * bend)) + (gap * gap);
        }

        Assert.Equal(expected, Results(x)[0]);
        Assert.InRange(Problem.Cost, 0, Problem.ExpensiveCost / 2);
    }
}
