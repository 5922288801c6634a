using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;

namespace Swarm.Algorithms.Tests.Composition;

/// <summary>
/// Draws configuration from what the catalogue declares, so that a new component needs no entry here.
/// </summary>
internal sealed class RandomParts(int seed)
{
    private static readonly double[] Numbers = [0.05, 0.2, 0.5, 0.7, 0.95, 1.5, 3, 20];
    private static readonly double[] WholeNumbers = [1, 2, 2, 3, 4, 7, 30];
    private static readonly double[] Extremes = [0, 1, -1, 1e-9, 1000];
    private static readonly string[] Schedules = ["1 - tau", "0.3 + 0.5*tau", "10 + 20*tau", "N/2"];
    private static readonly string[] Layers = ["position", "personal-best", "memory"];
    private static readonly string[] Algorithms = ["de", "pso", "l-shade", "cma-es", "nelder-mead", "ga"];

    // What an option with a syntax of its own takes.
    private static readonly Dictionary<string, string[]> Examples = new()
    {
        ["formula.x"] = ["\"x + v + normal\"", "\"a + b*(x - a)*cauchy\"", "\"lower + upper - x + r*levy\""],
        ["finish.because"] = ["\"it is done\"", "\"it is enough\""],
        ["formula.v"] = ["\"0.5*v + uniform*(parent - x + 1)\""],
        ["formula.let"] = ["{ \"r\": \"uniform\" }", "{ \"r\": \"sqrt(x)\" }"],
    };

    private static readonly JsonNode BasicParts = JsonNode.Parse(
        """
        {
          "Step": [
            { "use": "vary", "with": ["differential-mutation"], "accept": "if-better" },
            { "use": "vary", "with": ["levy-flight"] }
          ],
          "Variation": ["differential-mutation", "levy-flight", "reinitialize"],
          "Guide": ["random-member", "global-best", "group-mean"],
          "Control": ["uniform", { "use": "linear", "from": 0.9, "to": 0.2 }],
          "BoundRule": ["clamp", "redraw", "reflect"],
          "Acceptance": ["always", "if-better"],
          "Split": [{ "use": "by-rank", "count": 2 }, { "use": "at-random", "count": 3 }],
          "Condition": [{ "use": "every", "generations": 2 }, { "use": "chance", "probability": 0.5 }],
          "LocalSearch": ["nelder-mead", "bfgs"],
          "Selection": ["uniform", "tournament"],
          "Survival": ["plus", "comma"],
          "Initializer": ["uniform", "halton"],
          "ConstraintHandler": ["feasibility-rules", "static-penalty"],
          "Algorithm": ["cma-es"]
        }
        """
    );

    private readonly JsonNode _stock = BasicParts.DeepClone();

    /// <summary>All that can stand in a recipe. Problems, observers and exporters are no part of a search.</summary>
    public static IReadOnlyList<CatalogueEntry> Components { get; } =
    [
        .. TestHost.Host.Catalogue.Entries.Where(entry =>
            entry.Type is not null
            && entry.Role != Role.Problem
            && entry.Role != Role.Observer
            && entry.Role != Role.Exporter
        ),
    ];

    public Random Random { get; } = new(seed);

    /// <summary>How often a number is at the end of its range, or has an odd size.</summary>
    public double Daring { get; init; }

    public T Any<T>(IReadOnlyList<T> items) => items[Random.Next(items.Count)];

    /// <summary>Adds a sound use of each component to the stock. Each round nests them one level deeper.</summary>
    public void Restock()
    {
        foreach (var entry in Components)
        {
            if (Sound(entry) is { } node)
            {
                StockOf(entry.Role).Add(node);
            }
        }
    }

    /// <summary>A component whose options fit together, or null if none was found.</summary>
    public JsonObject Sound(CatalogueEntry entry) =>
        Enumerable.Range(0, 60).Select(_ => Node(entry)).FirstOrDefault(node => CanBeBuilt(entry, node));

    /// <summary>A component with all that it requires and some other options.</summary>
    public JsonObject Node(CatalogueEntry entry)
    {
        var node = Mapping(entry.Name, entry.Options);
        node.Insert(0, "use", entry.Name);
        return node;
    }

    public JsonNode FromStock(Type type) => Any([.. StockOf(Role.Of(type))]).DeepClone();

    public JsonNode Value(string owner, OptionInfo option) => Value(owner, option, option.BuiltType);

    private static bool CanBeBuilt(CatalogueEntry entry, JsonNode node) =>
        Array.Exists([Terrain.Rugged, Terrain.Mixed, Terrain.TwoObjectives], terrain =>
            Footprint.Accepts(Around.Role(entry.Role, node), terrain)
        );

    private JsonArray StockOf(Role role) =>
        _stock[role.Contract.Name]?.AsArray()
        ?? throw new NotSupportedException($"Add two uses of {role.WithArticle} to RandomParts.BasicParts.");

    private JsonObject Mapping(string owner, IReadOnlyList<OptionInfo> options)
    {
        var (node, share) = (new JsonObject(), Random.NextDouble());
        foreach (var option in options.Where(option => option.Required || Random.NextDouble() < share))
        {
            node[option.Name] = Value(owner, option);
        }

        return node;
    }

    private JsonNode Value(string owner, OptionInfo option, Type type) =>
        type switch
        {
            _ when Examples.TryGetValue($"{owner}.{option.Name}", out var examples) => JsonNode.Parse(Any(examples)),
            _ when type == typeof(IReadOnlyDictionary<string, Component>) => new JsonObject
            {
                ["a"] = FromStock(typeof(Guide)),
                ["b"] = Value(owner, option, typeof(Control)),
            },
            { IsGenericType: true } when type.GetGenericTypeDefinition() == typeof(Func<,>) => Value(
                owner,
                option,
                type.GenericTypeArguments[1]
            ),
            { IsArray: true } => List(() => Value(owner, option, type.GetElementType())),
            { IsEnum: true } => OptionInfo.Kebab(Any(Enum.GetNames(type))),
            _ when type == typeof(bool) => Random.Next(2) == 0,
            _ when type == typeof(double) => Number(option, Numbers, whole: false),
            _ when type == typeof(int) || type == typeof(long) => Number(
                option,
                [.. WholeNumbers, .. type == typeof(long) ? [100.0, 300] : Array.Empty<double>()],
                whole: true
            ),
            _ when type == typeof(Points) => Any(Layers),
            _ when type == typeof(InnerAlgorithm) => Random.Next(3) == 0
                ? Around.Steps([FromStock(typeof(Step))])
                : Any(Algorithms),
            _ when type.IsAssignableTo(typeof(Control)) => Random.Next(5) switch
            {
                0 => Any(Schedules),
                1 or 2 => FromStock(type),
                _ => Number(option, Numbers, whole: false),
            },
            _ when Role.Of(type) is not null => FromStock(type),
            _ when OptionInfo.Of(type) is { Count: > 0 } nested => Mapping(owner, nested),
            _ => throw new NotSupportedException(
                $"A value of {type.Name} cannot be drawn. Add two examples in JSON to RandomParts.Examples, under "
                    + $"\"{owner}.{option.Name}\"."
            ),
        };

    private JsonArray List(Func<JsonNode> item)
    {
        var count = Random.NextDouble() < Daring ? 0 : Any([1, 1, 2, 2, 3]);
        return new JsonArray([.. Enumerable.Range(0, count).Select(_ => item())]);
    }

    private double Number(OptionInfo option, double[] usual, bool whole)
    {
        var (least, most) = (option.Declaration.Min, option.Declaration.Max);
        var choices = Random.NextDouble() < Daring ? [.. Extremes, least, Math.Min(most, 1000)] : usual;
        var valid = choices
            .Where(x => double.IsFinite(x) && x >= least && x <= most && (!whole || double.IsInteger(x)))
            .ToList();
        return valid.Count > 0 ? Any(valid) : least;
    }
}
