namespace Swarm.Problems.Tests.Custom;

public sealed class ProgramTests : IDisposable
{
    private const string Loop = "import sys, os, time\nfor line in sys.stdin:\n    x, n = line.split()\n";

    private readonly TempFolder _folder = new();
    private Evaluator _evaluator;

    public void Dispose()
    {
        _evaluator?.Dispose();
        _folder.Dispose();
    }

    [SkippableFact]
    public void One_program_answers_every_point_and_is_not_started_before_the_first()
    {
        Start(
            "open('starts', 'a').write('.')\n" + Loop + "    print(float(x), int(n), '1.5D+01', sep=', ', flush=True)",
            ", inequalities: 1, equalities: 1",
            rest: "constraints: [x <= 7]"
        );
        Assert.False(File.Exists(_folder.PathOf("starts")));
        Assert.Equal([0.1 + 0.2, 2, 0.1 + 0.2 - 7, 15], Results(0.1 + 0.2, 2));
        Assert.Equal([1e-300, 1e18, -7, 15], Results(1e-300, 1e18));
        Assert.Equal(".", File.ReadAllText(_folder.PathOf("starts")));
    }

    [SkippableFact]
    public void With_a_variable_among_its_arguments_it_runs_once_per_point_and_its_last_line_counts()
    {
        Start(
            "import sys\nassert sys.argv[3:] == ['{x}', '$HOME; echo "
                + "*']\nprint('working')\nprint(float(sys.argv[1]) * int(sys.argv[2][2:]))\nprint()",
            arguments: ", {x}, 'n={n}', '{{x}}', '$HOME; echo *'"
        );
        Assert.Equal([3], Results(1.5, 2));
        Assert.Equal([-2], Results(-0.5, 4));
    }

    [SkippableTheory]
    [InlineData("raise ValueError('mesh too coarse')", "ValueError: mesh too coarse")]
    [InlineData("os._exit(3)", "exit code 3")]
    [InlineData("sys.exit(0)", "without a reply")]
    [InlineData("print('oops', flush=True)", "replied 'oops'")]
    [InlineData("print(1, 2, flush=True)", "one number was expected")]
    [InlineData("sys.stderr.write('z' * 1000000 + 'the end'); sys.exit(1)", "zthe end")]
    [InlineData("os.system('sleep 60 &'); sys.exit(4)", "exit code 4")]
    public void A_failure_costs_one_point_and_the_program_starts_again(string mishap, string reason)
    {
        Start(Loop + $"    if n == '1': {mishap}\n    print(x, flush=True)");
        Assert.Equal([5], Results(5, 0));
        var batch = Evaluate(6, 1);
        Assert.Equal(double.NaN, batch.Values[0]);
        Assert.Contains(reason, batch.Failure);
        Assert.InRange(batch.Failure.Length, 1, 3000);
        Assert.Equal([7], Results(7, 0));
    }

    [SkippableFact]
    public void A_program_that_leaves_after_each_reply_fails_no_point()
    {
        Start("print(input().split()[0])");
        Assert.Equal(
            [1, 2, 3],
            _evaluator.ValuesAt([
                [1, 0],
                [2, 0],
                [3, 0],
            ])
        );
    }

    [SkippableFact]
    public void Undefined_values_are_not_the_fault_of_the_program()
    {
        Start(Loop + "    print(['nan', '-inf', 'NaN'][int(n) % 3], flush=True)");
        Assert.All(
            Enumerable.Range(0, 30).Select(n => Evaluate(0, n)),
            batch => Assert.True(!double.IsFinite(batch.Values[0]) && batch.Failure is null)
        );
    }

    [SkippableFact]
    public void A_program_that_never_flushes_is_given_up_with_a_hint()
    {
        Start(Loop + "    print(x)", ", timeout: 0.1");
        var error = Assert.Throws<InvalidOperationException>(() => _evaluator.ValuesAt(_evaluator.RandomPoints(100)));
        Assert.Contains("first 5 points", error.Message);
        Assert.Contains("flush", error.Message);
    }

    [SkippableFact]
    public void Two_replies_to_one_point_stop_the_search()
    {
        Start(Loop + "    print(f'{x}\\n{x}', flush=True)");
        Assert.Contains(
            "second line",
            Assert.Throws<InvalidOperationException>(() => _evaluator.ValuesAt(_evaluator.RandomPoints(100))).Message
        );
    }

    private void Start(string script, string keys = "", string arguments = "", string rest = "")
    {
        _folder.Write("model.py", script);
        var path = _folder.Write(
            "p.yaml",
            $$"""
            variables: [{ name: x, min: -9, max: 9 }, { name: n, min: 0, max: 1e18, integer: true }]
            minimize: { command: [{{Python.Command}}, model.py{{arguments}}]{{keys}} }
            {{rest}}
            """
        );
        _evaluator = new Evaluator($"'{path}'");
    }

    private ProblemBatch Evaluate(params double[] point)
    {
        var batch = new ProblemBatch(_evaluator.Problem);
        batch.Reset(1);
        point.CopyTo(batch.Points[0].Values);
        _evaluator.Problem.Evaluate(batch);
        return batch;
    }

    private double[] Results(params double[] point)
    {
        var batch = Evaluate(point);
        Assert.Null(batch.Failure);
        return [batch.Values[0], .. batch.Constraints(0)];
    }
}
