using System.Text.Json;
using Swarm.Problems.Custom.Programs.Simulators;

namespace Swarm.Problems.Tests.Custom;

/// <summary>Any text gives a model or a located fault, and a model gives a value at any point.</summary>
public sealed class FuzzTests : ProblemFolder
{
    private const string Names = """
        variables:
          - { name: x, size: 3, min: -2, max: 2 }
          - { name: k, min: 1, max: 3, integer: true }
          - { name: m, values: [tin, lead] }
        constants: { w: [3, 1, 2], d: [[1, 2, 3], [3, 2, 1]], rho: { lead: 11, tin: 7 } }

        """;

    private static readonly string[] Leaves =
    [
        "1",
        "2",
        "3",
        "0",
        "0.5",
        "i",
        "i",
        "j",
        "k",
        "k",
        "x",
        "w",
        "d",
        "m",
        "'tin'",
    ];

    private static readonly string[] Forms =
    [
        "(# + #)",
        "(# - #)",
        "#*#",
        "#/#",
        "(#)^2",
        "-#",
        "(# <= # < #)",
        "(# == #)",
        "x[#]",
        "w[#]",
        "d[#, #]",
        "rho[#]",
        "if(#, #, #)",
        "mod(#, #)",
        "round(#)",
        "sqrt(#)",
        "clamp(#, 1, 3)",
        "max(#, #)",
        "sum(#)",
        "mean(#)",
        "size(#)",
        "sum(# for i in 1..3)",
        "min(# for j in #..#)",
        "prod(# for i in 1..2 for j in i..3 if #)",
    ];

    private static readonly string[] Scraps =
    [
        "",
        " ",
        "[",
        "]",
        "(",
        ")",
        ",",
        ".",
        "..",
        "\"",
        "'",
        " for ",
        " in ",
        " if ",
        "=",
        "1e999",
        "1e9",
        "-",
        "\0",
        "\uD800",
        "²",
    ];

    private static readonly string[] Values =
    [
        "0",
        "2",
        "-1",
        "1e308",
        ".inf",
        "true",
        "log",
        "w",
        "d",
        "rho",
        "x",
        "''",
        "~",
        "[]",
        "{}",
        "[1, 2]",
        "[a, b]",
        "[[1], 2]",
        "[[1, 2], [3, 4]]",
        "{ a: 1 }",
        "[{ a: [] }]",
        "{ x: [1, 2, 3] }",
        "{ command: [] }",
        "{ command: dotnet, outputs: { a: { after: b } } }",
        "{ outputs: [a], templates: { '': [] }, files: 1 }",
    ];

    private readonly Random _random = new(1);

    [Fact]
    public void Random_formulas()
    {
        string[] places = ["minimize: #", "minimize: k\nconstraints: [#]", "expressions: { y: # }\nminimize: sum(x*y)"];
        var accepted = 0;
        for (var trial = 0; trial < 1500; trial++)
        {
            var formula = Grow(1 + (trial % 4)) + (trial % 3 == 1 ? Pick([" <= k", " == x[i] for i in 1..3"]) : "");
            formula = trial % 5 == 0 ? formula.Insert(_random.Next(formula.Length), Pick(Scraps)) : formula;
            accepted += Try(Names + places[trial % 3].Replace("#", JsonSerializer.Serialize(formula)));
        }

        Assert.InRange(accepted, 150, 1200);
    }

    [Fact]
    public void Random_values_under_each_key()
    {
        string[] own = ["min", "max", "size", "scale", "start", "binary", "values", "permutation", "integer"];
        string[] top = ["expressions", "constraints", "maximize", "start", "program", "tables"];
        var accepted = 0;
        for (var trial = 0; trial < 1000; trial++)
        {
            var keys =
                trial % 2 == 0
                    ? ["min: 0, max: 2"]
                    : _random.GetItems(own, 2).Distinct().Select(key => $"{key}: {Pick(Values)}");
            var variables = Names.Replace("variables:", $"variables:\n  - {{ name: v, {string.Join(", ", keys)} }}");
            accepted += Try($"{variables}minimize: k\n{(trial % 2 == 0 ? $"{Pick(top)}: {Pick(Values)}" : "")}");
        }

        Assert.InRange(accepted, 30, 800);
    }

    [Fact]
    public void Random_output_of_a_simulator()
    {
        string[] pieces = [.. Scraps, "Mass", "1", "2.5", "D", "+", "*", "\n", "nan", "#", "e"];
        for (var trial = 0; trial < 2000; trial++)
        {
            var text = string.Concat(_random.GetItems(pieces, 8));
            var reading = new Output("mass", null, Pick(["Mass", "", "=", "("]), trial % 2 == 0).Read(text, []);
            Assert.True(reading.Fault is not null || double.IsFinite(reading.Value), text);
        }
    }

    private string Pick(string[] items) => items[_random.Next(items.Length)];

    private string Grow(int depth) =>
        depth == 0 || _random.Next(5) == 0
            ? Pick(Leaves)
            : string.Concat(Pick(Forms).Select(c => c == '#' ? Grow(depth - 1) : $"{c}"));

    private int Try(string yaml)
    {
        try
        {
            var variables = Open(yaml).Variables;
            Assert.All(Problem.Warnings, warning => Assert.NotNull(warning.Location));
            DoubtsAt([.. variables.Select(variable => Math.Max(variable.Lower, -1))]);
            DoubtsAt([.. variables.Select(variable => Math.Min(variable.Upper, 9))]);
            return 1;
        }
        catch (InputException error)
        {
            Assert.All(
                error.Faults,
                fault => Assert.True(fault is { Location.Line: > 0, Crash: null }, $"{yaml}\n{fault}\n{fault.Crash}")
            );
            return 0;
        }
    }
}
