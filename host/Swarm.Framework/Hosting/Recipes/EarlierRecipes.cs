using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Text;

namespace Swarm.Hosting.Recipes;

/// <summary>
/// Lets unfinished work go on with the built-in recipes that it began with. Stores and journals keep those recipes; for
/// release 0.1.0, whose files did not, they are embedded here.
/// </summary>
internal static class EarlierRecipes
{
    private static readonly Lazy<string> OfFirstRelease = new(() =>
    {
        using var text = new StreamReader(
            typeof(EarlierRecipes).Assembly.GetManifestResourceStream("recipes-0.1.0.yaml")!
        );
        return text.ReadToEnd();
    });

    /// <summary>The built-in recipes of an algorithm by name, as JSON.</summary>
    public static string SourcesOf(AlgorithmPlan algorithm) =>
        new JsonObject(
            algorithm
                .BuiltInRecipes.DistinctBy(recipe => recipe.Name)
                .Select(recipe => KeyValuePair.Create(recipe.Name, recipe.WithoutWords().ToJson()))
        ).ToJsonString(Json.Compact);

    /// <summary>The catalogue as it was with each set of sources, and lastly as it was in the first release.</summary>
    public static IEnumerable<Catalogue> Catalogues(Catalogue today, IEnumerable<string> sources) =>
        sources
            .Append(OfFirstRelease.Value)
            .Select(text =>
            {
                var recipes = YamlReader.ReadText(text, "earlier recipes", new Faults()).Entries ?? [];
                return today.With(
                    recipes.ToDictionary(entry => entry.Key.Text!, entry => entry.Value),
                    text == OfFirstRelease.Value
                );
            });

    /// <summary>
    /// The user's choice as an earlier catalogue reads it, if that gives what the work began with. A change of the
    /// user's own fits none, and so is still refused.
    /// </summary>
    public static (AlgorithmChoice Choice, Catalogue Catalogue)? Find(
        AlgorithmChoice choice,
        IEnumerable<Catalogue> earlier,
        int dimension,
        long budget,
        Func<AlgorithmPlan, bool> isTheOne
    )
    {
        foreach (var catalogue in earlier)
        {
            var faults = new Faults();
            var found = faults.Try(
                null,
                () => AlgorithmChoice.Find(choice.Given, catalogue, faults) with { Parameters = choice.Parameters }
            );
            if (found?.Bind(catalogue, dimension, budget, faults) is { } plan && isTheOne(plan))
            {
                return (found, catalogue);
            }
        }

        return null;
    }
}
