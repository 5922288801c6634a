using System.CommandLine;
using System.Text;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Cli.Tests.Docs;

/// <summary>
/// Generates docs/reference from the components' own declarations. With SWARM_UPDATE_DOCS set, it rewrites the pages.
/// </summary>
public class ReferenceTests
{
    private static Catalogue Catalogue => TestHost.Host.Catalogue;

    [Theory]
    [InlineData("Algorithms")]
    [InlineData("Components")]
    [InlineData("Problems")]
    [InlineData("Commands")]
    public void The_page_is_current(string title)
    {
        var page = new StringBuilder(
            $"# {title}\n\n<!-- Generated: SWARM_UPDATE_DOCS=1 dotnet test tests/Swarm.Cli.Tests --filter "
                + "ReferenceTests -->\n"
        );
        var lines = title switch
        {
            "Algorithms" => Catalogue.InRole(Role.Algorithm).SelectMany(entry => Entry(entry, "##")),
            "Components" => Role
                .All.Except([Role.Algorithm, Role.Problem])
                .SelectMany(role =>
                    Catalogue
                        .InRole(role)
                        .SelectMany(entry => Entry(entry, "###"))
                        .Prepend($"\n## {role.Name}: {role.Decides}")
                ),
            "Problems" => Problems(),
            _ => Commands(Program.Root(), "swarm"),
        };
        page.AppendJoin('\n', lines).Append('\n');

        var path = Repository.PathOf($"docs/reference/{title.ToLowerInvariant()}.md");
        if (Environment.GetEnvironmentVariable("SWARM_UPDATE_DOCS") is not null)
        {
            File.WriteAllText(path, page.ToString());
        }

        Assert.Equal(page.ToString(), File.ReadAllText(path));
    }

    private static string Plain(string? text) =>
        string.Concat(
            (text ?? "").ReplaceLineEndings(" ").Select(c => c is '|' or '*' or '<' or '$' ? $"\\{c}" : $"{c}")
        );

    private static string Code(string? text) => text is null ? "" : $"`{text.Replace("|", "\\|")}`";

    private static IEnumerable<string> Table(string header, IEnumerable<string[]> rows) =>
        rows.Any()
            ?
            [
                $"\n| {header} |",
                $"|{string.Concat(header.Split('|').Select(_ => "---|"))}",
                .. rows.Select(row => $"| {string.Join(" | ", row)} |"),
            ]
            : [];

    private static IEnumerable<string> Entry(CatalogueEntry entry, string level) =>
        [
            $"\n{level} "
                + $"{entry.Name}\n\n{Plain(entry.Description)}{(entry.Source is null ? "" : $"\n\nSource: {Plain(entry.Source)}")}",
            .. Options(entry.Options),
            .. Table(
                "parameter | default",
                (entry.Recipe?.Parameters ?? []).Select(parameter =>
                    new[] { Code(parameter.Key.Text), Code(parameter.Value.ToInline()) }
                )
            ),
            .. (entry.Recipe?.Notes ?? []).Select((note, k) => $"{(k == 0 ? "\n" : "")}- {Plain(note)}"),
        ];

    private static IEnumerable<string> Options(IEnumerable<OptionInfo> options) =>
        Table("option | type | default | meaning", options.SelectMany(option => Rows(option, "")));

    private static IEnumerable<string[]> Rows(OptionInfo option, string prefix) =>
        [
            [
                Code(prefix + option.Name),
                Plain($"{option.TypeText}{(option.RangeText is { } range ? $", {range}" : "")}"),
                option.Required ? "required" : Code(option.DefaultText),
                Plain(option.Declaration.Description),
            ],
            .. OptionInfo
                .Of(option.Type.GetElementType() ?? option.Type)
                .SelectMany(inner => Rows(inner, $"{prefix}{option.Name}.")),
        ];

    private static IEnumerable<string> Problems() =>
        Catalogue
            .InRole(Role.Problem)
            .GroupBy(entry => (Family: entry.Name.Split('/')[0], entry.OptionsType))
            .SelectMany(family =>
                (string[])
                    [
                        $"\n## {(family.Count() > 1 ? family.Key.Family : family.First().Name)}",
                        .. Table(
                            "problem | description",
                            family.Select(entry => new[] { Code(entry.Name), Plain(entry.Description) })
                        ),
                        .. Options(family.First().Options),
                        .. family
                            .Select(entry => entry.Source)
                            .OfType<string>()
                            .Distinct()
                            .Select(source => $"\nSource: {Plain(source)}"),
                    ]
            );

    private static IEnumerable<string> Commands(Command command, string name) =>
        [
            $"\n## {name}\n\n{Plain(command.Description)}",
            .. Table(
                "argument | meaning",
                [
                    .. command.Arguments.Select(argument => new[] { Code(argument.Name), Plain(argument.Description) }),
                    .. command
                        .Options.Where(option => option.Name is not ("--help" or "--version"))
                        .Select(option =>
                            new[] { Code($"{option.Name} {option.HelpName}".Trim()), Plain(option.Description) }
                        ),
                ]
            ),
            .. command
                .Subcommands.Where(inner => !inner.Hidden)
                .SelectMany(inner => Commands(inner, $"{name} {inner.Name}")),
        ];
}
