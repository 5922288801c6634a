using System.Text;

namespace Swarm.Problems.Tests.Custom;

public sealed class ProblemFileTests : ProblemFolder
{
    private const string X = "variables: [{ name: x, min: 0, max: 1 }]\n";

    [Fact]
    public void Constraints_are_at_most_zero_where_they_hold_with_the_inequalities_first()
    {
        using var evaluator = new Evaluator(
            Write(
                """
                variables:
                  - { name: R, min: 0, max: 2*top }
                  - { name: r, min: -top, max: top, unit: m }
                constants: { half: 1/2, top: 10*half }
                expressions:
                  sum: R + r
                  twice: 2*sum
                maximize: twice - r
                constraints:
                  - R == 3*r
                  - 0 <= R + r <= 5
                  - room: R >= 1
                start: [{ r: 1, R: half }, [2, 3]]
                best-known: 10
                """
            )
        );
        var problem = evaluator.Problem;
        Assert.Equal([new Variable("R", 0, 10), new Variable("r", -5, 5) { Unit = "m" }], problem.Variables);
        Assert.Equal(
            (3, 1, true, 10.0),
            (problem.Inequalities, problem.Equalities, problem.Maximize, problem.BestKnown)
        );
        Assert.Equal(["0 <= R + r", "R + r <= 5", "room", "R == 3*r"], problem.ConstraintNames);
        Assert.Equal(
            [
                [0.5, 1],
                [2, 3],
            ],
            problem.StartingPoints
        );
        Assert.Equal([10, -6, 1, -3, -2], ResultsOf(problem, [4, 2]));
        Assert.Equal([new Quantity("sum", 6), new Quantity("twice", 12)], problem.Explain([4, 2]));
    }

    [Theory]
    [InlineData("welded-beam")]
    [InlineData("pressure-vessel")]
    [InlineData("spring")]
    [InlineData("speed-reducer")]
    public void A_sample_of_formulas_is_the_built_in_design(string name)
    {
        using var builtIn = new Evaluator($"design/{name}");
        using var formulas = new Evaluator($"'{Repository.PathOf($"samples/problems/{name}.yaml")}'");
        Assert.Equal(
            builtIn.Problem.Variables.Select(x => (x.Lower, x.Upper, x.IsInteger)),
            formulas.Problem.Variables.Select(x => (x.Lower, x.Upper, x.IsInteger))
        );
        foreach (var point in builtIn.RandomPoints(20))
        {
            double[] rounded = [.. point.Select((x, j) => builtIn.Problem.Variables[j].IsInteger ? Math.Round(x) : x)];
            Assert.Equal(ResultsOf(builtIn.Problem, rounded), ResultsOf(formulas.Problem, rounded), Close.Enough);
        }
    }

    [Theory]
    [InlineData(X, "needs 'minimize' or 'maximize'")]
    [InlineData(X + "minimize: []", "2:11: Expected a formula, a program or a list of them")]
    [InlineData(X + "minimize: [x, -x]\nbest-known: 0", "does not suit several objectives")]
    [InlineData(X + "minimize: [max(x, 1), x]", "put the formula in quotes")]
    [InlineData(X + "minimize: { comand: [dotnet] }", "Did you mean 'command'?")]
    [InlineData(X + "minimize: x <= 1", "2:13: The objective is a value")]
    [InlineData(X + "minimize: \"1 + y\"", "2:16: Unknown name 'y'")]
    [InlineData(X + "minimize: > # a comment\n  1 + x\n\n    + 2*y\n", "5:9: Unknown name 'y'")]
    [InlineData(X + "minimize: 1 + x\n  + y", "3:5: Unknown name 'y'")]
    [InlineData(X + "minimize: \"x\\t+ y\"", "2:11: At character 5")]
    [InlineData(X + "minimize: x\nconstraints: [x + 1]", "3:15: A constraint needs <=, >= or ==")]
    [InlineData(X + "minimize: x\nconstraints: [x < 1]", "3:17: A constraint needs <=, >= or ==, not <")]
    [InlineData(X + "minimize: a\nexpressions: { a: a + 1 }", "3:19: Unknown name 'a'")]
    [InlineData(X + "minimize: x\nconstants: { x: 1 }", "The name 'x' is repeated")]
    [InlineData(X + "minimize: x\nconstants: { c: 1/0 }", "3:17: The constant 'c' must be a finite number")]
    [InlineData(X + "minimize: x\nconstants: { c: 1,5 }", "write decimals with a point")]
    [InlineData(X + "minimize: x\nstart: { x: 2 }", "3:13: The start of 'x', 2, lies outside")]
    [InlineData(X + "minimize: x\nstart: { X: 1 }", "Unknown variable 'X'")]
    [InlineData(X + "minimize: x\nstart: [0, 1]", "2 values for 1 variables")]
    [InlineData(
        "variables: [{ name: wall-width, min: 0, max: 1 }]\nminimize: 1",
        "1:21: 'wall-width' cannot be a name"
    )]
    [InlineData("variables: []\nminimize: 1", "has 0 variables")]
    [InlineData(X + "minimize: { timeout: 1 }", "'command' is missing")]
    [InlineData(X + "minimize: { command: python3 model.py }", "write it as a list")]
    [InlineData(X + "minimize: { command: [dotnet], timout: 1 }", "Did you mean 'timeout'?")]
    [InlineData(X + "minimize: { command: [dotnet], timeout: 0 }", "'timeout' is in seconds")]
    [InlineData(X + "minimize: { command: [dotnet], inequalities: 1.5 }", "must be a whole number")]
    [InlineData(X + "minimize: { command: [dotnet, '--x={xx}'] }", "Unknown variable 'xx'. Did you mean 'x'?")]
    [InlineData(X + "minimize: { command: [dotnet, model.dll] }", "There is no file")]
    public void A_fault_is_named_with_its_place(string yaml, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Plan(yaml)).Message);

    [Fact]
    public void All_faults_are_listed_at_once()
    {
        var error = Assert.Throws<InputException>(() =>
            Plan("variables: [{ name: x, min: 2, max: 1 }]\nminimize: y\nconstraints:\n  - x <=\n  - z >= 0")
        );
        Assert.Equal([1, 2, 4, 5], error.Faults.Select(fault => fault.Location.Line));
    }

    [Fact]
    public void A_file_saved_on_Windows_has_the_same_columns()
    {
        File.WriteAllText(
            Folder.PathOf("p.yaml"),
            (X + "minimize: 1 + y").ReplaceLineEndings("\r\n"),
            Encoding.Unicode
        );
        Assert.Contains(
            "p.yaml:2:15:",
            Assert.Throws<InputException>(() => TestHost.Problem($"'{Folder.PathOf("p.yaml")}'")).Message
        );
    }

    [Fact]
    public void Problems_that_share_an_objective_through_an_alias_keep_their_own_variables()
    {
        var nodes = TestHost.Yaml(
            """
            - use: custom
              minimize: &f x
              variables: [{ name: x, min: 0, max: 1 }]
            - use: custom
              minimize: *f
              variables: [{ name: x, min: 0, max: 2 }]
            """
        );
        Assert.Equal(
            [1, 2],
            nodes.Items.Select(node =>
                TestHost.Checked(faults => TestHost.Host.PlanProblems(node, faults))[0].Variables[0].Upper
            )
        );
    }

    [Fact]
    public void The_definition_follows_the_script_and_listed_files_but_not_a_log()
    {
        string After(string file, string content, string more = "")
        {
            Folder.Write(file, content);
            return Plan(X + $"minimize: {{ command: [dotnet, model.cs, calls.log]{more} }}").Definition;
        }

        var first = After("model.cs", "one");
        Assert.Equal(first, After("calls.log", "a call"));
        Assert.NotEqual(first, After("model.cs", "two"));
        Assert.NotEqual(
            After("mesh.dat", "one", ", files: [mesh.dat]"),
            After("mesh.dat", "two", ", files: [mesh.dat]")
        );
    }

    private static double[] ResultsOf(Problem problem, double[] point)
    {
        var batch = new ProblemBatch(problem);
        batch.Reset(1);
        point.CopyTo(batch.Points[0].Values);
        problem.Evaluate(batch);
        return [batch.Values[0], .. batch.Constraints(0)];
    }

    private string Write(string yaml) => $"'{Folder.Write("p.yaml", yaml)}'";
}
