using System.Collections.Concurrent;
using Swarm.Hosting.Runs;
using Swarm.Solving.Journals;
using Swarm.Solving.Searching;

namespace Swarm.Hosting.Tests.Solving;

public sealed class JournalTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly ConcurrentQueue<(double, double)> _calls = [];
    private readonly CancellationTokenSource _interrupt = new();
    private int _interruptAt = -1;

    private string JournalPath => _folder.PathOf(Journal.FileName);

    private SolveRequest Request => new(Problem(upper: 5)) { Budget = 300, Folder = _folder.Path };

    public void Dispose()
    {
        _folder.Dispose();
        _interrupt.Dispose();
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(1, 137)]
    [InlineData(3, 137)]
    [InlineData(3, 290)]
    public void An_interrupted_search_resumes_to_the_same_answer_and_repeats_no_call(int workers, int interruptAt)
    {
        var expected = Solve(Request with { Folder = null }).ToJson();
        var calls = _calls.Order().ToList();
        _calls.Clear();

        _interruptAt = interruptAt;
        Assert.InRange(Solve(Request with { Workers = workers }, _interrupt.Token).Result.Evaluations, 0, 299);
        Assert.Equal(expected, Solve(Request with { Workers = 2, Budget = null }).ToJson());
        Assert.Equal(calls, _calls.Order());
        Assert.Equal(expected + "\n", File.ReadAllText(_folder.PathOf(Journal.AnswerName)));
    }

    [Fact]
    public void A_journal_cut_at_any_byte_loses_only_the_torn_line()
    {
        var expected = Solve(Request).ToJson();
        var (whole, random) = (File.ReadAllBytes(JournalPath), new Random(1));
        foreach (
            var length in Enumerable
                .Range(0, 12)
                .Select(_ => random.Next(whole.Length))
                .Concat([0, 5, 40, whole.Length - 1])
        )
        {
            File.WriteAllBytes(JournalPath, whole[..length]);
            _calls.Clear();
            Assert.Equal(expected, Solve(Request).ToJson());
            Assert.Equal(300 - Math.Max(0, whole.AsSpan(0, length).Count((byte)'\n') - 1), _calls.Count);
            Assert.Equal(whole, File.ReadAllBytes(JournalPath));
        }
    }

    [Fact]
    public void A_finished_search_can_be_given_more()
    {
        var first = Solve(Request with { Budget = 30 }).Result;
        _calls.Clear();
        var second = Solve(Request);
        Assert.Equal(300, second.Result.Evaluations);
        Assert.True(second.Result.Feasible && second.Result.Value < first.Value);

        // The second stage starts from the best of the first, which needs no call.
        Assert.InRange(_calls.Count, 260, 269);
        Assert.DoesNotContain((first.Point[0], first.Point[1]), _calls);
        _calls.Clear();
        Assert.Equal(second.ToJson(), Solve(Request with { Budget = null }).ToJson());
        Assert.Empty(_calls);
    }

    [Fact]
    public void Replaying_does_not_use_up_the_time_limit()
    {
        var expected = Solve(Request).ToJson();
        Assert.Equal(expected, Solve(Request with { TimeLimit = TimeSpan.FromTicks(1) }).ToJson());
    }

    [Fact]
    public void Another_search_is_refused_and_nothing_changes()
    {
        Solve(Request);
        var before = File.ReadAllBytes(JournalPath);
        var pso = TestHost.Checked(faults => TestHost.Host.FindAlgorithm(TestHost.Yaml("pso"), faults));
        Assert.Contains("has changed", Refusal(Request with { Problem = Problem(upper: 6), Budget = 400 }));
        Assert.Contains("not 'pso'", Refusal(Request with { Algorithm = pso }));
        Assert.Contains("seed 1, not 2", Refusal(Request with { Seed = 2 }));
        Assert.Contains("not lowered", Refusal(Request with { Budget = 200 }));
        Assert.Equal(before, File.ReadAllBytes(JournalPath));
    }

    [Theory]
    [InlineData("{\"n\":3,\"x\":[1,", ":4: This line is damaged")]
    [InlineData("[]", ":4: This line is damaged")]
    [InlineData("{\"n\":3,\"x\":[1,1],\"value\":0,\"constraints\":[0]}", "Evaluation 3 is of another point")]
    public void A_damaged_line_is_refused(string line, string cause)
    {
        Solve(Request);
        var lines = File.ReadAllLines(JournalPath);
        lines[3] = line;
        File.WriteAllLines(JournalPath, lines);
        Assert.Contains(cause, Refusal(Request));
        Assert.Equal(lines, File.ReadAllLines(JournalPath));
    }

    [Theory]
    [InlineData(Journal.FileName)]
    [InlineData(Journal.AnswerName)]
    public void A_file_that_is_not_ours_is_left_alone(string name)
    {
        var path = _folder.Write(name, "my notes");
        Assert.Contains("another folder", Refusal(Request));
        Assert.Equal("my notes", File.ReadAllText(path));
    }

    [Fact]
    public void Two_searches_cannot_share_a_folder()
    {
        using var first = new Solver(TestHost.Host, Request);
        Assert.Contains("Another search", Refusal(Request));
    }

    [Fact]
    public void A_search_in_which_nothing_worked_does_not_bind_the_folder()
    {
        Assert.Empty(
            Solve(Request with { Problem = new TestProblem(Variable.Box(1, 0, 1), (_, _) => double.NaN) }).Result.Point
        );
        Assert.True(Solve(Request).Result.Feasible);
    }

    private static Answer Solve(SolveRequest request, CancellationToken cancellation = default)
    {
        using var solver = new Solver(TestHost.Host, request);
        return solver.Run(cancellation);
    }

    private static string Refusal(SolveRequest request) => Assert.Throws<InputException>(() => Solve(request)).Message;

    private ProblemPlan Problem(double upper) =>
        new TestProblem(
            Variable.Box(2, -5, upper),
            (x, constraints) =>
            {
                _calls.Enqueue((x[0], x[1]));
                if (_interruptAt > 0 && _calls.Count >= _interruptAt)
                {
                    _interrupt.Cancel();
                }

                constraints[0] = 1 - x[0] - x[1];
                return x[0] > 3.5 ? double.NaN : Math.Abs(x[0]) + Math.Abs(x[1] - 2);
            },
            inequalities: 1
        );
}
