using Swarm.Problems.Cec.Functions;

namespace Swarm.Problems.Cec.Suites;

/// <summary>
/// The functions of one competition, as the organisers' C program computes them. Published results come from that
/// program, so it wins wherever the technical report says something else.
/// </summary>
internal sealed class Suite(DataSet data, string report)
{
    public DataSet Data { get; } = data;

    public string Report { get; } = report;

    /// <summary>Whether all functions read the same shifts and matrices, and not files of their own.</summary>
    public bool SharesFiles { get; init; }

    public List<SuiteFunction> Functions { get; } = [];

    public string IdOf(SuiteFunction function) => $"{Data.Name}/f{function.Number}";

    public void Add(int number, double bias, int[] dimensions, Definition definition, bool withdrawn = false) =>
        Functions.Add(new SuiteFunction(number, bias, dimensions, definition, withdrawn));
}

/// <summary>A numbered function. Its bias is added to every value, and is its minimum.</summary>
internal sealed record SuiteFunction(int Number, double Bias, int[] Dimensions, Definition Definition, bool Withdrawn);
