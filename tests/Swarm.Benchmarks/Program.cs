using Swarm.Benchmarks;
using Swarm.Benchmarks.Bbob;
using Swarm.Benchmarks.Fused;
using Swarm.Benchmarks.Pagmo;

var benchmarks = new Dictionary<string, Action<string[]>>
{
    ["pagmo"] = PagmoComparison.Run,
    ["bbob"] = Shares.Run,
    ["defaults"] = DefaultChoice.Run,
    ["discrete"] = DiscreteSearch.Run,
    ["fit"] = FitCosts.Run,
    ["formula"] = FormulaCosts.Run,
    ["fronts"] = FrontRuns.Run,
    ["fused"] = FusedComparison.Run,
    ["merge"] = Merging.Run,
    ["nist"] = NistFits.Run,
    ["process"] = WholeProcess.Run,
    ["recipes"] = RecipeCosts.Run,
    ["report"] = ReportCosts.Run,
    ["scaling"] = Scaling.Run,
    ["small"] = SmallSolves.Run,
    ["workers"] = SlowPrograms.Run,
};

if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

benchmark(args[1..]);
return 0;
