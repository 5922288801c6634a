using Swarm.Problems.Custom.Modelling;
using Swarm.Problems.Custom.Programs;
using Swarm.Problems.Custom.Programs.Simulators;

namespace Swarm.Problems.Custom.Reading;

/// <summary>Reads 'program': a simulator with its templates and outputs, and the files that it needs.</summary>
internal sealed class SimulatorReader(Declarations declarations, IReadOnlyList<Variable> variables, Faults faults)
{
    private const int UsuallyKept = 10;

    private static readonly string[] Keys = ["command", "templates", "outputs", "files", "timeout", "keep"];
    private static readonly string[] OutputKeys = ["file", "after", "last"];

    private readonly CommandReader _commands = new(declarations, variables, faults);
    private readonly List<string> _hashes = [];

    public Command? Read(Setting mapping)
    {
        if (mapping.Entries is null)
        {
            faults.Add(
                mapping.Location,
                $"'program' needs a mapping with 'command' and 'outputs', but has {mapping.Kind}."
            );
            return null;
        }

        _commands.CheckKeys(mapping, Keys, "'program'");
        var folder = CommandReader.FolderOf(mapping);
        var (templates, outputs) = (ReadTemplates(mapping["templates"], folder), ReadOutputs(mapping));
        var keep = mapping["keep"] is { } count ? declarations.Count(count, "'keep'", 0, 100_000) : null;
        var words = _commands.ReadWords(mapping);
        var command = words is null ? null : _commands.Find(mapping, words, outputs.Count);
        foreach (var (k, output) in outputs.Index())
        {
            declarations.Sheet.Define(
                output.Name,
                command is null ? Symbol.Faulty : new Symbol(output.Name, []) { Slot = command.Slot + k }
            );
        }

        if (command is null)
        {
            return null;
        }

        CheckPlaceholders(mapping, templates, command.Arguments);

        // What each point writes for itself must never come from an earlier run by hand.
        var supplies = new SupplyList(
            folder,
            [.. templates.Select(template => template.Name), .. outputs.Select(output => output.File).OfType<string>()]
        );
        string[] arguments = [.. words!.Select((word, place) => Supply(word, place, command, supplies)).Skip(1)];
        foreach (var item in mapping["files"]?.AsList ?? [])
        {
            AddListed(item, folder, supplies);
        }

        return command with
        {
            Arguments = arguments,
            Simulation = new Simulation(templates, supplies.Items, outputs, new PointFolders(keep ?? UsuallyKept)),
            Fingerprint = string.Join(' ', _hashes),
        };
    }

    /// <summary>Makes a word of the command work from a fresh folder, and returns what then stands for it.</summary>
    private string Supply(CommandReader.Word word, int place, Command command, SupplyList supplies)
    {
        // Code runs where it lies, so that it finds its own modules.
        if (!supplies.IsMadeAfresh(word.Text) && CommandReader.NamesCode(word.Text, place, command.Folder))
        {
            var code = place == 0 ? command.Program : Path.GetFullPath(word.Text, command.Folder);
            _hashes.Add(_commands.Hash(word.Item, code));
            return code;
        }

        var start = word.Text.IndexOf('=', StringComparison.Ordinal) + 1;
        var name = word.Text[start..];
        if (place == 0 || supplies.Add(name) is not { } path)
        {
            return word.Text;
        }

        _hashes.AddRange(File.Exists(path) ? [_commands.Hash(word.Item, path)] : []);
        return SupplyList.IsInside(name) ? word.Text : word.Text[..start] + path;
    }

    private void AddListed(Setting item, string folder, SupplyList supplies)
    {
        var name = _commands.ReadWord(item);
        if (supplies.IsMadeAfresh(name))
        {
            faults.Add(item.Location, $"{item.Kind} is written afresh for each point, so it cannot be among 'files'.");
        }
        else if (!Directory.Exists(supplies.Add(name)))
        {
            _hashes.Add(_commands.Hash(item, Path.Combine(folder, name)));
        }
    }

    private List<Template> ReadTemplates(Setting? section, string folder)
    {
        if (section is { Entries: null })
        {
            faults.Add(
                section.Location,
                "'templates' maps each file that the program reads to its template, as in { input.dat: "
                    + "input.template }."
            );
        }

        var templates = new List<Template>();
        foreach (var (name, source) in section?.Entries ?? [])
        {
            var (target, path) = (InnerPath(name), Path.Combine(folder, _commands.ReadWord(source)));
            if (!File.Exists(path))
            {
                faults.Add(source.Location, $"There is no file {path}.");
            }
            else if (faults.Try(source.Location, () => Template.Read(target, path)) is { } template)
            {
                templates.Add(template);
                _hashes.Add(_commands.Hash(source, path));
            }
        }

        return templates;
    }

    private List<Output> ReadOutputs(Setting mapping)
    {
        const string Form = "as in mass: { file: result.txt, after: \"Mass =\" }";
        var outputs = new List<Output>();
        foreach (var (name, output) in declarations.Section(mapping["outputs"], "outputs"))
        {
            if (output.Entries is not null)
            {
                _commands.CheckKeys(output, OutputKeys, "an output");
            }

            var (after, last) = (output["after"], output["last"]);
            if (output.Entries is null || after is { Text: null } || (after ?? output["file"]) is null)
            {
                faults.Add(
                    (after ?? output).Location,
                    $"The output '{name}' needs the text after which its number stands, {Form}."
                );
            }

            var isLast = last?.Text?.ToUpperInvariant() is "TRUE" or "YES" or "ON";
            if (last is not null && !isLast && last.Text?.ToUpperInvariant() is not ("FALSE" or "NO" or "OFF"))
            {
                faults.Add(last.Location, $"Expected true or false, but found {last.Kind}.");
            }

            outputs.Add(
                new Output(
                    name,
                    output["file"] is { } file ? InnerPath(file) : null,
                    after?.Text?.Trim() ?? "",
                    last is null ? null : isLast
                )
            );
        }

        if (outputs.Count == 0)
        {
            faults.Add(mapping.Location, $"'program' needs 'outputs', {Form}.");
        }

        return outputs;
    }

    private string InnerPath(Setting setting)
    {
        var path = _commands.ReadWord(setting);
        if (!SupplyList.IsInside(path))
        {
            faults.Add(
                setting.Location,
                $"{setting.Kind} must name a file inside the point's own folder, or points would share it."
            );
        }

        return path;
    }

    /// <summary>Braces may be the template's own, so only what looks like a variable's name is a fault.</summary>
    private void CheckPlaceholders(Setting mapping, List<Template> templates, string[] arguments)
    {
        var placeholders = _commands.Placeholders;
        var used = templates
            .Select(template => template.Text)
            .Concat(arguments)
            .SelectMany(placeholders.VariablesIn)
            .ToHashSet();
        var unused = variables
            .Select(variable => variable.PartOf ?? variable.Name)
            .Where(name => !used.Contains(name))
            .ToList();
        foreach (var template in templates)
        {
            foreach (
                var (offset, name) in placeholders
                    .Unknown(template.Text)
                    .Where(unknown => !template.Text.AsSpan(0, unknown.Offset).EndsWith('$'))
                    .DistinctBy(unknown => unknown.Name)
                    .Take(20)
            )
            {
                var isSlip =
                    placeholders.IsOutOfRange(name)
                    || used.Count == 0
                    || Spelling.Suggest(name, unused).Contains('?', StringComparison.Ordinal);
                Action<SourceLocation?, string> report = isSlip ? faults.Add : faults.Warn;
                report(template.At(offset), placeholders.WhyUnknown(name));
            }
        }

        if (used.Count == 0 && faults.Count == 0)
        {
            faults.Add(
                mapping.Location,
                "No variable reaches the program. Write {name} in a template or in 'command'."
            );
        }
    }
}
