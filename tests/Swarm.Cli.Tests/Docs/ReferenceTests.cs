using System.CommandLine;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using static Swarm.Cli.Tests.Docs.Markdown;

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
    [InlineData("SDK")]
    [InlineData("Library")]
    public void The_page_is_current(string title)
    {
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
            "Commands" => Commands(Program.Root(), "swarm"),
            "SDK" => ApiPage.Of(
                typeof(Component).Assembly,
                typeof(Formulas.FormulaParser).Assembly,
                typeof(Tables.Table).Assembly
            ),
            _ => ApiPage.Of(typeof(Framework.Optimizer).Assembly),
        };
        var page =
            $"# {title}\n\n<!-- Generated: SWARM_UPDATE_DOCS=1 dotnet test tests/Swarm.Cli.Tests --filter "
            + $"ReferenceTests -->\n{string.Join('\n', lines)}\n";
        Assert.Equal(
            page,
            Generated.Committed($"docs/reference/{title.ToLowerInvariant()}.md", page, "SWARM_UPDATE_DOCS")
        );
    }

    private static IEnumerable<string> Entry(CatalogueEntry entry, string level) =>
        [
            $"\n{level} {entry.Name}",
            Paragraph(Plain(entry.Description)),
            .. Sources([entry]),
            .. Options(entry.Options),
            .. entry.Recipe?.Parameters is [_, ..] parameters
                ? [Paragraph($"Parameters: {string.Join(", ", parameters.Select(Parameter))}.")]
                : Array.Empty<string>(),
            .. List((entry.Recipe?.Notes ?? []).Select(Plain)),
        ];

    private static string Parameter(KeyValuePair<Setting, Setting> parameter) =>
        Code($"{parameter.Key.Text}: {parameter.Value.ToInline()}");

    private static IEnumerable<string> Sources(IEnumerable<CatalogueEntry> entries) =>
        entries
            .Select(entry => entry.Source)
            .OfType<string>()
            .Distinct()
            .Select(source => Paragraph($"Source: {Plain(source)}"));

    private static IEnumerable<string> Options(IEnumerable<OptionInfo> options) =>
        List(options.SelectMany(option => Items(option, "")));

    private static IEnumerable<string> Items(OptionInfo option, string prefix)
    {
        var given =
            option.Required ? "required"
            : option.DefaultText is { } text ? $"by default {Code(text)}"
            : null;
        string[] facts = [Plain(option.TypeText), option.RangeText, given];
        return
        [
            $"{Code(prefix + option.Name)} ({string.Join(", ", facts.OfType<string>())}): "
                + Plain(option.Declaration.Description),
            .. OptionInfo
                .Of(option.Type.GetElementType() ?? option.Type)
                .SelectMany(inner => Items(inner, $"{prefix}{option.Name}.")),
        ];
    }

    private static IEnumerable<string> Problems() =>
        Catalogue
            .InRole(Role.Problem)
            .GroupBy(entry => (Family: entry.Name.Split('/')[0], entry.OptionsType))
            .SelectMany(
                IEnumerable<string> (family) =>
                    [
                        $"\n## {(family.Count() > 1 ? family.Key.Family : family.First().Name)}",
                        .. List(family.Select(entry => $"{Code(entry.Name)}: {Plain(entry.Description)}")),
                        .. family.First().Options.Take(1).Select(_ => Paragraph("Options:")),
                        .. Options(family.First().Options),
                        .. Sources(family),
                    ]
            );

    private static IEnumerable<string> Commands(Command command, string name) =>
        [
            $"\n## {name}",
            Paragraph(Plain(command.Description)),
            .. List([
                .. command.Arguments.Select(argument => $"{Code(argument.Name)}: {Plain(argument.Description)}"),
                .. command
                    .Options.Where(option => option is not (System.CommandLine.Help.HelpOption or VersionOption))
                    .Select(option =>
                        $"{Code($"{option.Name} {option.HelpName}".Trim())}: {Plain(option.Description)}"
                    ),
            ]),
            .. command
                .Subcommands.Where(inner => !inner.Hidden)
                .SelectMany(inner => Commands(inner, $"{name} {inner.Name}")),
        ];
}
