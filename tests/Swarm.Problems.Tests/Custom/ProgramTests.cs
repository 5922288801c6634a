using Swarm.Problems.Custom.Programs;

namespace Swarm.Problems.Tests.Custom;

public sealed class ProgramTests : ProblemFolder
{
    private const string Loop = "import sys, os, time\nfor line in sys.stdin:\n    x, n = line.split()\n";

    private const string OnSideThread = """
        import sys, time, queue, threading
        lines = queue.Queue()
        threading.Thread(target=lambda: ([lines.put(line) for line in sys.stdin], lines.put(None))).start()
        for line in iter(lines.get, None):
            x, n = line.split()

        """;

    [SkippableFact]
    public void One_program_answers_every_point_and_is_not_started_before_the_first()
    {
        Start(
            "open('starts', 'a').write('.')\n" + Loop + "    print(float(x), int(n), '1.5D+01', sep=', ', flush=True)",
            ", inequalities: 1, equalities: 1",
            rest: "constraints: [x <= 7]"
        );
        Assert.False(File.Exists(Folder.PathOf("starts")));
        Assert.Equal([0.1 + 0.2, 2, 0.1 + 0.2 - 7, 15], Results(0.1 + 0.2, 2));
        Assert.Equal([1e-300, 1e18, -7, 15], Results(1e-300, 1e18));
        Assert.Equal(".", File.ReadAllText(Folder.PathOf("starts")));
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
    [InlineData("print(400, flush=True); sys.exit(5)", "exit code 5")]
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
        Assert.Equal([1, 2, 3], Values(1, 3));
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
        var error = Assert.Throws<InvalidOperationException>(() => Values(1, 100));
        Assert.Contains("first 5 points", error.Message);
        Assert.Contains("flush", error.Message);
    }

    [SkippableTheory]
    [InlineData("print(400, flush=True)", 0)]
    [InlineData("print(400, flush=True)", 0.05)]
    [InlineData("import time; time.sleep(0.7); print('Bowl 2.1'); print(400, flush=True)", 0)]
    public void What_it_prints_before_its_first_point_is_no_reply(string greeting, double seconds)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux shows that a program waits for input.");
        Start(FormattableString.Invariant($"{greeting}\n{Loop}    time.sleep({seconds}); print(x, flush=True)"));
        Assert.Equal([1, 2, 3, 4], Values(1, 4));
    }

    [SkippableTheory]
    [InlineData(1, "print(400, flush=True); time.sleep(0.3); print(x, flush=True)")]
    [InlineData(9, "print(400, flush=True); time.sleep(0.3); print(x, flush=True)")]
    [InlineData(9, "print(x, flush=True); time.sleep(0.3); print(400, flush=True)")]
    [InlineData(300, "print(400, flush=True); print(x, flush=True)")]
    [InlineData(300, "print(400); print(x, flush=True)")]
    public void A_second_number_stops_the_search_before_any_wrong_value_is_given(int when, string twice)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux shows that a program waits for input.");
        Start($"{Loop}    if int(n) == {when}: {twice}\n    else: print(x, flush=True)");
        Assert.Equal(Enumerable.Range(1, when - 1).Select(n => (double)n), Values(1, when - 1));
        Assert.Contains("extra line", Assert.Throws<InvalidOperationException>(() => Values(when, 1)).Message);
    }

    [SkippableFact]
    public void Text_after_a_reply_costs_no_point()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux shows that a program waits for input.");
        Start(Loop + "    print(x, flush=True); print('done', flush=True)");
        Assert.Equal([1, 2, 3], Values(1, 3));
    }

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(8)]
    public void A_program_that_reads_on_a_side_thread_is_found_out_at_the_latest_when_its_input_ends(int when)
    {
        Start(
            OnSideThread
                + $"    if int(n) == {when}: print(400, flush=True)\n    time.sleep(0.03); print(x, flush=True)"
        );
        var error = Assert.Throws<InvalidDataException>(() =>
        {
            Values(1, 8);
            Shut();
        });
        Assert.Contains("extra line", error.Message);
    }

    [SkippableFact]
    public void A_sound_program_that_reads_on_a_side_thread_works()
    {
        Start(OnSideThread + "    print(x, flush=True)");
        Assert.Equal([1, 2, 3, 4, 5], Values(1, 5));
        Shut();
    }

    [SkippableFact]
    public void A_number_printed_on_leaving_is_a_doubt_only()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux shows that a program waits for input.");
        Start(Loop + "    print(x, flush=True)\nprint(400)");
        Assert.Equal([1, 2], Values(1, 2));
        var problem = Problem;
        Shut();
        Assert.Contains("'400'", Assert.Single(problem.Doubts([1, 1], [])));
    }

    [SkippableFact]
    public void It_gets_names_as_names_and_may_give_several_objectives()
    {
        Folder.Write(
            "model.py",
            "import sys\nfor line in sys.stdin:\n    m, a, b = line.split(); print(len(m), a, b, flush=True)"
        );
        Open(
            $$"""
            variables: [{ name: metal, values: [tin, brass] }, { name: x, size: 2, min: 0, max: 9 }]
            maximize: sum(x)
            minimize: { command: [{{Python.Command}}, model.py], objectives: 2, inequalities: 1 }
            """
        );
        Assert.Equal([5, 7, 3, 10], Results(2, 3, 7));
        Assert.Equal(["f1", "f2", "sum(x)"], Problem.ObjectiveNames);
        Assert.Equal([false, false, true], Enumerable.Range(0, 3).Select(Problem.Maximizes));
    }

    [SkippableTheory]
    [InlineData("1e-6", true)]
    [InlineData("1", false)]
    public void Its_equality_is_doubted_if_it_was_small_at_every_point(string factor, bool isDoubted)
    {
        Start(Loop + $"    print(x, {factor} * float(x), flush=True)", ", equalities: 1");
        Values(1, 25);
        Assert.Equal(isDoubted, DoubtsAt(isDoubted ? 8 : 5e-5, 0).Count > 0);
    }

    [SkippableFact]
    public async Task Without_setsid_what_a_program_leaves_behind_ends_with_it()
    {
        Skip.IfNot(File.Exists("/usr/bin/perl"), "Needs Perl, as macOS has it.");
        using var reaper = new Reaper(find: _ => null);

        // The shell ends at once, so its child is nobody's descendant. Only the child's end closes the pipe.
        using var shell = reaper.Start("/bin/sh", ["-c", "sleep 60 & echo \"$0\"", "-e $HOME; *"], Folder.Path);
        Assert.Contains("$HOME; *", await shell.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromSeconds(30)));
    }

    /// <summary>The values at x = n = first, first + 1, …</summary>
    private double[] Values(int first, int count) =>
        [.. Enumerable.Range(first, count).Select(n => Evaluate(n, n).Values[0])];

    private void Start(string script, string keys = "", string arguments = "", string rest = "")
    {
        Folder.Write("model.py", script);
        Open(
            $$"""
            variables: [{ name: x, min: -900, max: 900 }, { name: n, min: 0, max: 1e18, integer: true }]
            minimize: { command: [{{Python.Command}}, model.py{{arguments}}]{{keys}} }
            {{rest}}
            """
        );
    }
}
