using System.Globalization;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Tests.Composition;

public class RecipeTests
{
    private const string Head = "population: { size: 4 }\n";

    [Theory]
    [InlineData("steps: [{ use: vray }]", "test.yaml:2:16: Unknown step 'vray'. Did you mean 'vary'?")]
    [InlineData(
        "steps: [{ use: vary, with: levy-flight, acept: always }]",
        "test.yaml:2:41: Unknown key 'acept' in the step 'vary'. Did you mean 'accept'?"
    )]
    [InlineData("steps: [vary]", "test.yaml:2:9: 'with' is missing from the step 'vary'.")]
    [InlineData("steps: [{ use: vary, with: clamp }]", "'clamp' is a bound rule, but a variation is needed here.")]
    [InlineData(
        "steps: [{ use: vary, with: { use: binomial-crossover, rate: 1.5 } }]",
        "test.yaml:2:61: 'rate' must be from 0 to 1, but is 1.5."
    )]
    [InlineData("steps: [{ use: vary, with: { use: levy-flight, scale: 0,5 } }]", "write decimals with a point")]
    [InlineData(
        "steps: [{ use: vary, with: { use: levy-flight, scale: linaer } }]",
        "Unknown control 'linaer'. Did you mean 'linear'?"
    )]
    [InlineData(
        "steps: [{ use: vary, with: { use: levy-flight, scale: 2*tua } }]",
        "Unknown name 'tua'. Did you mean 'tau'?"
    )]
    [InlineData("steps: [{ use: vary, with: { use: levy-flight, draw: per-membre } }]", "Did you mean 'per-member'?")]
    [InlineData(
        "steps: [{ use: vary, with: levy-flight, from: target }]",
        "'target' is not one of position, personal-best."
    )]
    [InlineData("steps: [{ use: vary, with: levy-flight, batch: 2.5 }]", "Expected a whole number")]
    [InlineData("steps: [{ use: vary, with: levy-flight, batch: 1/0 }]", "not a finite number")]
    [InlineData("steps: [{ use: vary, with: levy-flight, With: reinitialize }]", "The key 'with' is repeated")]
    [InlineData("steps: [{ with: levy-flight }]", "'use' is missing")]
    [InlineData("steps: []", "at least one step")]
    [InlineData(
        "steps:\n  - use: split\n    by: at-personal-best\n    groups: [[]]",
        "test.yaml:5:13: 'by' makes 2 groups, but 'groups' lists 1."
    )]
    [InlineData(
        "parameters: { move: levy-flight }\nsteps: [{ use: vary, with: $mvoe }]",
        "Unknown parameter '$mvoe'. Did you mean 'move'?"
    )]
    [InlineData(
        "parameters: { idle: 1 }\nsteps: [{ use: vary, with: levy-flight }]",
        "test.yaml:2:15: 'idle' is never used."
    )]
    [InlineData("parameters: { a: $b, b: $a }\nsteps: [{ use: vary, with: $a }]", "refers to itself")]
    [InlineData("parameters: { a: $a + $a }\nsteps: [{ use: vary, with: levy-flight, batch: $a }]", "refers to itself")]
    [InlineData("shared: { a: { use: repeat, times: 1, steps: [$a, $a] } }\nsteps: [$a]", "refers to itself")]
    public void A_fault_is_named_with_its_place(string body, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => TestHost.Request(Head + body, TestProblem.Sphere(2), 10)).Message
        );

    [Fact]
    public void All_faults_are_listed_at_once_in_order()
    {
        var error = Assert.Throws<InputException>(() =>
            TestHost.Request(
                "population: { size: 0 }\nstep: 1\nsteps:\n- vray\n- { use: vary, with: levi }",
                TestProblem.Sphere(2),
                10
            )
        );
        Assert.Equal([1, 2, 4, 5], error.Faults.Select(fault => fault.Location.Line));
    }

    [Theory]
    [InlineData("a: 1\nb: 2\na: 3", "test.yaml:3:1: The key 'a' is repeated; it first appears on line 1.")]
    [InlineData("a: [1, 2\nb: 3", "not valid YAML")]
    [InlineData("a:\n\t- 1", "test.yaml:2:")]
    [InlineData("a: 1\n---\nb: 2", "second document")]
    [InlineData("a: &x [*x]", "No anchor")]
    public void Malformed_YAML_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => TestHost.Yaml(text)).Message);

    [Theory, InlineData("["), InlineData("{a: "), InlineData("- "), InlineData("? ")]
    public void Deep_nesting_is_refused(string opener) =>
        Assert.Contains(
            "nested deeper than the limit of 64",
            Assert
                .Throws<InputException>(() => TestHost.Yaml(string.Concat(Enumerable.Repeat(opener, 100_000))))
                .Message
        );

    [Fact]
    public void Aliases_cannot_unfold_without_limit()
    {
        var wide =
            "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 40).Select(k => $"a{k}: &a{k} [*a{k - 1}, *a{k - 1}]\n"));
        var deep = "a0: &a0 [x]\n" + string.Concat(Enumerable.Range(1, 100).Select(k => $"a{k}: &a{k} [*a{k - 1}]\n"));
        Assert.Contains("more than the limit", Assert.Throws<InputException>(() => TestHost.Yaml(wide)).Message);
        Assert.Contains("nested deeper", Assert.Throws<InputException>(() => TestHost.Yaml(deep)).Message);
    }

    [Fact]
    public void Mangled_recipes_are_run_or_refused_but_never_crash()
    {
        var text = File.ReadAllText(TestHost.Host.Catalogue.Named("htnpio").Single().Recipe.Path);
        var (random, refused) = (new Random(1), 0);
        for (var trial = 0; trial < 500; trial++)
        {
            var at = random.Next(text.IndexOf("parameters", StringComparison.Ordinal), text.Length - 3);
            var mangled = text.Remove(at, random.Next(3))
                .Insert(at, "{}[]:,-$*&!\"'\n\t 0#|%"[random.Next(20)].ToString());
            try
            {
                TestHost.Request(mangled, TestProblem.Sphere(2), 100);
            }
            catch (InputException error)
            {
                refused++;
                Assert.All(error.Faults, fault => Assert.Equal("test.yaml", fault.Location.File));
            }
        }

        Assert.InRange(refused, 300, 499);
    }

    [Fact]
    public void Spelling_and_locale_change_neither_the_definition_nor_the_run()
    {
        const string Plain =
            "{ population: { size: 8 }, steps: [{ use: vary, with: [{ use: levy-flight, scale: 0.5 }] }] }";
        const string Ornate = """
            {"Name": "other", "Parameters": {"half-step": 0.5, "n": "2*D"},
             "POPULATION": {"size": "$n-0", "initializer": "Uniform"},
             "steps": {"use": "Vary", "accept": "always",
                       "with": {"use": "Swarm.Operators:levy-flight", "index": 1.50, "scale": "$half-step"}}}
            """;
        var plain = TestHost.Request(Plain, TestProblem.Sphere(4), 100);
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        var ornate = TestHost.Request(Ornate, TestProblem.Sphere(4), 100);

        Assert.Equal(
            """{"population":{"size":8},"steps":[{"use":"vary","with":[{"use":"levy-flight","scale":0.5}]}]}""",
            ornate.Algorithm.Definition
        );
        Assert.Equal(TestHost.Host.Run(plain).Point, TestHost.Host.Run(ornate).Point);
    }

    [Fact]
    public void A_resolved_recipe_is_a_recipe_that_gives_the_same_run()
    {
        foreach (var entry in TestHost.General(Role.Algorithm).Where(entry => entry.Recipe is not null))
        {
            var request = TestHost.Request(entry.Name, TestProblem.Sphere(3), 1500);

            // Formulas that are worked out anew at each restart have no one resolved value.
            if (request.Algorithm.Definition.Contains("\"written\":", StringComparison.Ordinal))
            {
                continue;
            }

            Assert.Equal(
                TestHost.Host.Run(request).Point,
                TestHost.Run(request.Algorithm.Definition, TestProblem.Sphere(3), 1500).Point
            );
        }
    }

    [Fact]
    public void Overrides_replace_values_whole_and_reach_into_lists()
    {
        var file = TestHost.Yaml("{ runs: 1, problems: [a, b, c], algorithms: [pso, de] }");
        var result = TestHost.Checked(faults =>
            Overrides.Apply(file, ["Runs=5", "problems=[z]", "algorithms.1.parameters.size=40"], faults)
        );
        Assert.Equal(
            "{ runs: 5, problems: [z], algorithms: [pso, { use: de, parameters: { size: 40 } }] }",
            result.ToInline()
        );
        Assert.Contains(
            "--set algorithms.7",
            Assert
                .Throws<InputException>(() =>
                    TestHost.Checked(faults => Overrides.Apply(file, ["algorithms.7=x"], faults))
                )
                .Message
        );
    }
}
