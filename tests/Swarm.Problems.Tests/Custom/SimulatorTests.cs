using System.Text;
using System.Text.RegularExpressions;
using Swarm.Problems.Custom.Programs.Simulators;

namespace Swarm.Problems.Tests.Custom;

public sealed class SimulatorTests : ProblemFolder
{
    private const string Variables = """
        variables:
          - { name: width, min: 0, max: 9 }
          - { name: x, size: 2, min: 0, max: 9, integer: true }
          - { name: metal, values: [tin, '{width} $(id); "é"'] }

        """;

    [SkippableFact]
    public void Each_point_runs_in_a_fresh_folder_with_its_own_input_and_the_files_that_the_command_names()
    {
        Folder.Write("in.template", "w={width}\r\n{x} | {x[2]} | {metal} | {{width}} ${HOME} { \"a\": 1 }\r\n");
        Folder.Write("mesh.dat", "40");
        Folder.Write("in.dat", "from a run by hand");
        Folder.Write("result.txt", "Mass = 999");
        Folder.Write("helper.py", "LOAD = 7");
        Folder.Write(
            "model.py",
            """
            import os, sys, shutil, helper
            here = os.path.dirname(__file__)
            assert sorted(os.listdir()) == ['in.dat', 'mesh.dat'] and sys.argv[3:] == ['3', '4'], sys.argv
            shutil.copy(sys.argv[1], here + '/seen'); open(here + '/where', 'w').write(os.getcwd())
            print('Stress  =', int(open('mesh.dat').read()) * helper.LOAD)
            open('mesh.dat', 'w').write('0')
            open('result.txt', 'w').write('Mass = 1.5D+02 kg')
            """
        );
        Open(
            $$"""
            {{Variables}}
            program:
              command: [{{Python.Command}}, model.py, in.dat, --mesh=mesh.dat, '{x}']
              templates: { in.dat: in.template }
              outputs:
                mass: { file: result.txt, after: "Mass =" }
                stress: { after: "Stress =" }
            expressions: { total: mass + width }
            minimize: total
            constraints: [stress <= 250]
            """
        );
        Assert.Equal([151, 30], Results(1, 3, 4, 1));
        Assert.Equal([150.5, 30], Results(0.5, 3, 4, 2));
        Assert.Equal(
            "w=0.5\r\n3 4 | 4 | {width} $(id); \"é\" | {width} ${HOME} { \"a\": 1 }\r\n",
            File.ReadAllText(Folder.PathOf("seen"))
        );
        Assert.False(Directory.Exists(File.ReadAllText(Folder.PathOf("where"))));
        Assert.Equal([new("mass", 150), new("stress", 280), new Quantity("total", 151)], Problem.Explain([1, 3, 4, 1]));
        Assert.Empty(Problem.Explain([2, 3, 4, 1]));
        Assert.Empty(Problem.Warnings);
    }

    [SkippableFact]
    public void Only_the_first_failed_points_keep_their_folders()
    {
        Folder.Write("in.template", "{width}");
        Folder.Write("model.py", "import sys\nprint('diverged', file=sys.stderr)");
        Open(Simulator($"{Python.Command}, model.py", "keep: 2"));
        string[] failures = [.. Enumerable.Range(1, 3).Select(width => Evaluate(width, 0, 0, 1).Failure)];
        var shelf = Regex.Match(failures[2], @"first 2 failed points are kept in (\S+)").Groups[1].Value;
        try
        {
            Assert.Contains("wrote no file out.txt", failures[0]);
            Assert.Contains(Path.Combine(shelf, "point-2"), failures[1]);
            Assert.Equal(2, Directory.GetDirectories(shelf).Length);
            Assert.Equal("2", File.ReadAllText(Path.Combine(shelf, "point-2", "in.dat")));
            Assert.Equal("diverged", File.ReadAllText(Path.Combine(shelf, "point-2", "swarm-stderr.txt")));
        }
        finally
        {
            Directory.Delete(shelf, recursive: true);
        }
    }

    [Fact]
    public void The_definition_follows_templates_and_named_files_but_not_what_a_run_by_hand_left()
    {
        string After(string file, string content)
        {
            Folder.Write(file, content);
            return Plan(Simulator("dotnet, mesh.dat, in.dat, out.txt", "")).Definition;
        }

        Folder.Write("mesh.dat", "one");
        var first = After("in.template", "{width}");
        Assert.Equal(first, After("in.dat", "1"));
        Assert.Equal(first, After("out.txt", "1"));
        Assert.Equal(3, new[] { first, After("mesh.dat", "two"), After("in.template", "{width} ") }.Distinct().Count());
    }

    [Theory]
    [InlineData("a\n {widht} {metal}", "", "in.template:2:2: Unknown variable 'widht'. Did you mean 'width'?")]
    [InlineData("{x[3]}", "", "the items are x[1] to x[2]")]
    [InlineData("width", "", "No variable reaches the program")]
    [InlineData("{width}", "template: a", "Did you mean 'templates'?")]
    [InlineData("{width}", "files: [mesh.dat]", "There is no file")]
    [InlineData("{width}", "files: [out.txt]", "written afresh")]
    public void A_fault_is_found_before_any_call(string template, string key, string expected)
    {
        Folder.Write("in.template", template);
        Assert.Contains(expected, Refusal(Simulator("dotnet", key)));
    }

    [Theory]
    [InlineData("in.dat:", "../in.dat:")]
    [InlineData("out.txt", "/tmp/out.txt")]
    public void No_file_of_a_point_lies_outside_its_folder(string inside, string outside)
    {
        Folder.Write("in.template", "{width}");
        Assert.Contains("inside the point's own folder", Refusal(Simulator("dotnet", "").Replace(inside, outside)));
    }

    [Fact]
    public void A_template_keeps_its_bytes_but_for_a_byte_order_mark()
    {
        byte[] Written(Encoding encoding)
        {
            File.WriteAllText(Folder.PathOf("t"), "20 °C", encoding);
            var template = Template.Read("in.dat", Folder.PathOf("t"));
            return [.. template.Encoding.GetPreamble(), .. template.Encoding.GetBytes(template.Text)];
        }

        Assert.Equal(Encoding.Latin1.GetBytes("20 °C"), Written(Encoding.Latin1));
        Assert.All([Encoding.UTF8, Encoding.Unicode], encoding => Assert.Equal("20 °C"u8.ToArray(), Written(encoding)));
    }

    [Theory]
    [InlineData("Mass = 1.5D+02", 150)]
    [InlineData("Mass    =-.25d-1kg", -0.025)]
    [InlineData("Mass =  0.15-102", 0.15e-102)]
    [InlineData("Mass = 1.5E+00-2.5E+00", 1.5)]
    [InlineData("Mass = (kg m-3, m^2, S11) 12.", 12)]
    [InlineData("Mass =\n-----\n −3", -3)]
    [InlineData("BioMass = 1\nMass = 2\nMass = 3", 2)]
    [InlineData("Mass = 12, 13", 12)]
    [InlineData("Mass = 12,3.5", 12)]
    [InlineData("Mass = 1.250,2.5", 1.25)]
    [InlineData("\e[1mMass\e[0m = \e[32m12.5\e[0m", 12.5)]
    [InlineData("Mass = - 12.5", -12.5)]
    [InlineData("Mass = –12.5", -12.5)]
    [InlineData("Mass = 0.15E 03", 150)]
    [InlineData("Mass = 1.5 E+02", 150)]
    [InlineData("Mass = 1.5Q+02", 150)]
    [InlineData("Mass = 4.7kg", 4.7)]
    [InlineData("Mass = 1.5 234.5", 1.5)]
    [InlineData("Mass = 1   234.5", 1)]
    public void An_output_is_the_first_number_after_its_text(string text, double expected)
    {
        var reading = new Output("mass", null, "Mass =", null).Read(text, []);
        Assert.Equal((expected, null, null), (reading.Value, reading.Fault, reading.Doubt));
    }

    [Theory]
    [InlineData("Mass of the beam is 3")]
    [InlineData("Mass (kg): 3 Time = 4")]
    [InlineData("Mass error = 3")]
    [InlineData("Mass ...... 3")]
    [InlineData("Mass ------ 3")]
    [InlineData("Mass of the beam\r\n  kg\r\n ******\r\n 3\r\n")]
    [InlineData("Mass:\n  - 3")]
    [InlineData("{\"Mass\": [3, 4]}")]
    [InlineData("Massflow 7\nMass_2 7\nMass2 = 7\nMass 3")]
    public void Units_and_the_rest_of_a_label_may_stand_between(string text) =>
        Assert.Equal(new(3, null), new Output("mass", null, "Mass", null).Read(text, []));

    [Theory]
    [InlineData("Mass = skipped Time = 3", "let 'after' end")]
    [InlineData("Mass\nElapsed 3", "let 'after' end")]
    [InlineData("Mass error 3", "let 'after' end")]
    [InlineData("Mass run failed: 3", "let 'after' end")]
    [InlineData("Mass (at 3 bar) = 7", "let 'after' end")]
    [InlineData("Mass = 3 234.5", "parts thousands")]
    [InlineData("Mass = 3M", "a factor")]
    [InlineData("Mass = 3/4", "a fraction")]
    [InlineData("Mass - 3", "a minus")]
    public void A_number_that_can_be_taken_two_ways_is_doubted(string text, string expected)
    {
        var reading = new Output("mass", null, "Mass", null).Read(text, []);
        Assert.Equal((3, null), (reading.Value, reading.Fault));
        Assert.Contains(expected, reading.Doubt);
    }

    [Theory]
    [InlineData("Mass = failed (error 42)", "'failed'")]
    [InlineData("Mass = ERROR 42", "'ERROR'")]
    [InlineData("Mass =\nElapsed time 12.5 s", "no number")]
    [InlineData("Mass = skipped\n12.5", "no number")]
    [InlineData("Mass = NaNQ 3.0", "'NaNQ'")]
    [InlineData("Mass = -    3.0", "'-'")]
    [InlineData("Mass = 1.234,56", "comma")]
    [InlineData("Mass = 1.234.567", "'1.234.567', which is no plain number")]
    [InlineData("Mass = 1'234.5", "no plain number")]
    [InlineData("Mass = 1.5 x 10^3", "no plain number")]
    [InlineData("Mass = 4.7k", "'4.7k'")]
    [InlineData("Mass = 0x1F", "'0x1F'")]
    public void A_failure_or_a_part_of_a_number_is_no_value(string text, string expected) =>
        Assert.All(["Mass", "Mass ="], after =>
            Assert.Contains(expected, new Output("mass", null, after, null).Read(text, []).Fault)
        );

    [Theory]
    [InlineData("Weight = 1", "no 'Mass'")]
    [InlineData("Mass ******\nTime 3", "'******'")]
    [InlineData("Mass = NaN\nTime 3", "'NaN'")]
    [InlineData("Mass = -1.#IND00", "'-1.#IND00'")]
    [InlineData("Mass = 1,5", "comma")]
    [InlineData("Mass = 1,250.5", "comma")]
    [InlineData("Mass\nStress 3", "no number")]
    [InlineData("Mass (kg) = ******  Time = 3", "'******'")]
    [InlineData("Mass (kg): undefined\nElapsed 12.5", "'undefined'")]
    [InlineData("Mass could not be found after 50 steps", "'not'")]
    [InlineData("Massflow 3", "no 'Mass'")]
    public void Another_number_never_passes_for_a_missing_one(string text, string expected) =>
        Assert.Contains(
            expected,
            new Output("mass", null, "Mass", null).Read(text, [new("stress", null, "Stress", null)]).Fault
        );

    [Fact]
    public void An_output_that_a_solver_prints_at_each_iteration_is_doubted_unless_the_file_says_which_counts()
    {
        Output.Reading Read(bool? last) => new Output("mass", null, "Mass =", last).Read("Mass = 2\nMass = 3", []);
        Assert.Equal((2, true), (Read(null).Value, Read(null).IsOneOfMany));
        Assert.Equal((2, false), (Read(false).Value, Read(false).IsOneOfMany));
        Assert.Equal((3, false), (Read(true).Value, Read(true).IsOneOfMany));
    }

    private static string Simulator(string command, string key) =>
        $$"""
            {{Variables}}
            program:
              command: [{{command}}]
              templates: { in.dat: in.template }
              outputs: { mass: { file: out.txt, after: Mass } }
              {{key}}
            minimize: mass
            """;
}
