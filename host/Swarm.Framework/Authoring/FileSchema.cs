using System.Text.Json.Nodes;
using Swarm.Experiments.Planning;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Studies.Reproduction;
using Swarm.Tuning.Space;

namespace Swarm.Authoring;

/// <summary>
/// One JSON Schema for experiments, studies, recipes and problem files, made from the declarations of the loaded
/// plugins.
/// </summary>
internal sealed class FileSchema(Catalogue catalogue)
{
    private readonly JsonObject _definitions = [];
    private readonly Dictionary<Type, string> _records = [];

    public JsonObject Build()
    {
        foreach (var role in Role.All.Where(role => role != Role.Algorithm && role != Role.Problem))
        {
            _definitions[role.Name] = Component(role);
        }

        var experiment = Keys(OptionInfo.Of(typeof(ExperimentFile)));
        experiment["properties"]!["algorithms"]!["anyOf"] = OneOrMany(Define("algorithm", Algorithm()));
        experiment["properties"]!["problems"]!["anyOf"] = OneOrMany(Define("problem", Problem()));
        experiment["properties"]!["paper"] = Record(typeof(PaperSection));
        var tuning = Keys(OptionInfo.Of(typeof(TuningFile)));
        tuning["properties"]!["parameters"]!["additionalProperties"] = Record(typeof(ParameterEntry));
        return new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "A Swarm experiment, recipe or problem file",
            ["type"] = "object",
            ["if"] = HasAny("algorithms", "problems", "runs"),
            ["then"] = new JsonObject { ["if"] = HasAny("algorithm"), ["then"] = tuning, ["else"] = experiment },
            ["else"] = new JsonObject
            {
                ["if"] = HasAny("steps", "population", "parameters", "extends"),
                ["then"] = Recipe(),
                ["else"] = ProblemFile(),
            },
            ["definitions"] = _definitions,
        };
    }

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject AnyOf(params IEnumerable<JsonNode> choices) =>
        new() { ["anyOf"] = new JsonArray([.. choices]) };

    private static JsonObject Matching(string pattern) => new() { ["type"] = "string", ["pattern"] = pattern };

    private static JsonObject Parameter() => Matching(@"^\$");

    private static JsonObject FilePath() => Matching(@"\.(ya?ml|json)$");

    private static JsonObject HasAny(params string[] keys) =>
        AnyOf(keys.Select(key => new JsonObject { ["required"] = Texts([key]) }));

    private static JsonArray OneOrMany(JsonNode item) =>
        [new JsonObject { ["type"] = "array", ["items"] = item.DeepClone() }, item];

    private static JsonObject WhenUsing(IEnumerable<string> names, JsonNode then) =>
        new()
        {
            ["if"] = new JsonObject
            {
                ["properties"] = new JsonObject { ["use"] = new JsonObject { ["enum"] = Texts(names) } },
                ["required"] = Texts(["use"]),
            },
            ["then"] = then,
        };

    /// <summary>A name alone, or a mapping whose <c>use</c> decides its other keys.</summary>
    private static JsonObject NameOrMapping(JsonNode name, IEnumerable<JsonNode> cases) =>
        AnyOf(
            name.DeepClone(),
            new JsonObject
            {
                ["type"] = "object",
                ["required"] = Texts(["use"]),
                ["properties"] = new JsonObject { ["use"] = name },
                ["allOf"] = new JsonArray([.. cases.DefaultIfEmpty(new JsonObject())]),
            }
        );

    private static JsonObject Number(string type, OptionInfo option)
    {
        var number = Typed(type);

        // Some validators cannot read larger numbers.
        foreach (
            var (key, bound) in new[]
            {
                ("minimum", option.Declaration.Min),
                ("maximum", option.Declaration.Max),
            }.Where(limit => Math.Abs(limit.Item2) < 1e20)
        )
        {
            number[key] = bound;
        }

        return number;
    }

    private JsonObject Define(string name, JsonNode schema)
    {
        _definitions[name] = schema;
        return new JsonObject { ["$ref"] = $"#/definitions/{name}" };
    }

    private JsonObject Names(Role role, params JsonNode[] others) =>
        Define(
            $"{role.Name}-name",
            AnyOf([
                .. catalogue
                    .InRole(role)
                    .Select(entry => new JsonObject
                    {
                        ["const"] = catalogue.NameOf(entry),
                        ["description"] = entry.Description,
                    }),
                Matching("^[^:]+:[^:]+$"),
                .. others,
            ])
        );

    private IEnumerable<JsonNode> OptionsByName(Role role, Func<IReadOnlyList<OptionInfo>, JsonObject> keys) =>
        catalogue
            .InRole(role)
            .GroupBy(entry => entry.OptionsType)
            .Select(alike => WhenUsing(alike.Select(catalogue.NameOf), keys(alike.First().Options)));

    private JsonObject Component(Role role) =>
        NameOrMapping(
            Names(role, Parameter()),
            OptionsByName(role, options => Keys(options, role == Role.Step ? ["use", "label"] : ["use"]))
        );

    // One that extends another may leave out whatever that one gives.
    private JsonObject Recipe()
    {
        var extending = Keys(OptionInfo.Of(typeof(RecipeFile)));
        extending["properties"]!["population"] = Keys(OptionInfo.Of(typeof(RecipeFile.PopulationOptions)));
        extending["properties"]!["population"]!.AsObject().Remove("required");
        extending.Remove("required");
        return new JsonObject
        {
            ["if"] = HasAny("extends"),
            ["then"] = extending,
            ["else"] = Record(typeof(RecipeFile)),
        };
    }

    private JsonObject Algorithm()
    {
        JsonNode Parameters(CatalogueEntry entry)
        {
            var names =
                entry.Recipe?.Parameters.Select(parameter =>
                    (Name: parameter.Key.Text!, Help: $"By default {parameter.Value.ToInline()}.")
                )
                ?? entry.Options.Select(option => (option.Name, Help: option.Declaration.Description));
            var keys = new JsonObject
            {
                ["properties"] = new JsonObject(
                    names.Select(key =>
                        KeyValuePair.Create(key.Name, (JsonNode?)new JsonObject { ["description"] = key.Help })
                    )
                ),
                ["additionalProperties"] = false,
            };
            return WhenUsing(
                [catalogue.NameOf(entry)],
                new JsonObject
                {
                    ["properties"] = new JsonObject { ["parameters"] = keys, ["sweep"] = keys.DeepClone() },
                }
            );
        }

        return NameOrMapping(
            Names(Role.Algorithm, FilePath()),
            [Record(typeof(AlgorithmEntry)), .. catalogue.InRole(Role.Algorithm).Select(Parameters)]
        );
    }

    private JsonObject Problem() =>
        NameOrMapping(
            Names(Role.Problem, FilePath(), Matching("[*?]")),
            OptionsByName(
                Role.Problem,
                options => Keys([.. options, .. OptionInfo.Of(typeof(ProblemEntry))], "use", "dimension")
            )
        );

    private JsonObject ProblemFile() =>
        new()
        {
            ["if"] = HasAny("use"),
            ["then"] = new JsonObject
            {
                ["allOf"] = new JsonArray([
                    .. OptionsByName(Role.Problem, options => Keys(options, "use", "name", "description", "dimension")),
                ]),
            },
            ["else"] = catalogue.Named(ProblemResolver.DefaultForFiles).FirstOrDefault() is { } custom
                ? Keys(custom.Options, "name", "description")
                : [],
        };

    private JsonObject Keys(IReadOnlyList<OptionInfo> options, params string[] free)
    {
        var properties = new JsonObject();
        foreach (var option in options)
        {
            var value = free.Contains(option.Name) ? [] : Value(option.Type, option);
            value["description"] =
                option.Declaration.Description + (option.DefaultText is { } text ? $" By default {text}." : "");
            properties[option.Name] = value;
        }

        Array.ForEach(free, key => properties[key] ??= new JsonObject());
        return new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = Texts(options.Where(option => option.Required).Select(option => option.Name)),
            ["additionalProperties"] = false,
        };
    }

    // A record may hold itself, so it gets its name before its keys.
    private JsonObject Record(Type type)
    {
        if (_records.TryAdd(type, $"options-{_records.Count}"))
        {
            Define(_records[type], Keys(OptionInfo.Of(type)));
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{_records[type]}" };
    }

    // Any number may be a formula, and any value a $parameter.
    private JsonObject Value(Type type, OptionInfo option) =>
        type switch
        {
            { IsArray: true } => new JsonObject { ["anyOf"] = OneOrMany(Value(type.GetElementType()!, option)) },
            { IsEnum: true } => AnyOf(
                new JsonObject { ["enum"] = Texts(Enum.GetNames(type).Select(OptionInfo.Kebab)) },
                Parameter()
            ),
            _ when type == typeof(double) || type == typeof(int) || type == typeof(long) => AnyOf(
                Number(type == typeof(double) ? "number" : "integer", option),
                Typed("string")
            ),
            _ when type == typeof(bool) => AnyOf(Typed("boolean"), Parameter()),
            _ when type == typeof(Control) => AnyOf(
                Number("number", option),
                Typed("string"),
                new JsonObject { ["$ref"] = "#/definitions/control" }
            ),
            _ when type == typeof(Setting) || type == typeof(InnerAlgorithm) => [],
            _ when type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Func<,>) => Value(
                type.GenericTypeArguments[1],
                option
            ),
            _ when Role.Of(type) is { } role => AnyOf(new JsonObject { ["$ref"] = $"#/definitions/{role.Name}" }),
            _ when OptionInfo.Of(type).Count > 0 => AnyOf(Record(type), Parameter()),
            _ => new JsonObject { ["type"] = Texts(["string", "number"]) },
        };
}
