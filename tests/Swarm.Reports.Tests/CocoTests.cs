using Swarm.Analysis.Exports;
using Swarm.Results;

namespace Swarm.Reports.Tests;

public sealed class CocoTests : IDisposable
{
    private static readonly Export Coco = Export.All.Single(export => export.Format == "coco");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_index_lists_each_runs_instance_and_the_traces_follow_in_its_order()
    {
        var own = Cell("de's", "bbob/f1", 2) with { BestKnown = 79.5 };
        var seventh = Cell("de's", "seventh", 2) with { ProblemDefinition = """{"use":"bbob/f1","instance":7}""" };
        var made = new MadeResults().Add(own, 79.5, 79.75).Add(seventh, -1e-15, 3).Add("de's", "classic/sphere", 1, 1);
        Assert.EndsWith(
            "leaves out classic/sphere D=10.",
            Assert.Single(Coco.Write(made.Results, _folder.Path)),
            StringComparison.Ordinal
        );

        var index = File.ReadAllLines(_folder.PathOf("de-s/bbobexp_f1.info"));
        Assert.StartsWith(
            "suite = 'bbob', funcId = 1, DIM = 2, Precision = 1.000e-08, algId = 'de-s', ",
            index[0],
            StringComparison.Ordinal
        );
        Assert.Equal(
            "data_f1/bbobexp_f1_DIM2.dat, 1:1000|0.0e+00, 2:1000|2.5e-01, 7:1000|0.0e+00, 7:1000|3.0e+00",
            index[2]
        );

        var traces = File.ReadAllLines(_folder.PathOf("de-s/data_f1/bbobexp_f1_DIM2.dat"));
        Assert.Equal(4, traces.Count(line => line[0] == '%'));
        Assert.Contains("Fopt (7.950000000000e+01)", traces[4], StringComparison.Ordinal);
        Assert.Equal(
            [
                "1 0 +1.002500000e+02 +1.797500000e+02 +1.797500000e+02",
                "500 0 +2.500000000e-01 +7.975000000e+01 +7.975000000e+01",
                "1000 0 +2.500000000e-01 +7.975000000e+01 +7.975000000e+01",
            ],
            traces[5..8]
        );
        Assert.Equal(traces, File.ReadAllLines(_folder.PathOf("de-s/data_f1/bbobexp_f1_DIM2.tdat")));
    }

    [Fact]
    public void Results_without_a_BBOB_function_are_refused() =>
        Assert.Throws<InputException>(() => Coco.Write(new MadeResults().Add("a", "p", 1).Results, _folder.Path));

    // cocopp takes running times from these points. The error falls by 1% in each evaluation, all within one
    // checkpoint.
    [Theory]
    [InlineData("bbob/f1", true)]
    [InlineData("classic/sphere", false)]
    public void A_trace_of_BBOB_alone_keeps_the_first_hit_of_every_target(string problem, bool keeps)
    {
        var recorder = new TraceRecorder(1_000_000, 5, problem);
        var all = Enumerable
            .Range(0, 2600)
            .Select(k => new TracePoint(900_001 + k, 500 * Math.Pow(0.99, k), 0))
            .ToList();
        all.ForEach(point => recorder.Add(point, point.Value));
        var hits = Enumerable.Range(0, 51).Select(k => all.First(point => point.Value <= Math.Pow(10, 2 - (k / 5.0))));
        Assert.Equal([.. keeps ? hits : hits.TakeLast(1), all[^1]], recorder.Points);
    }
}
