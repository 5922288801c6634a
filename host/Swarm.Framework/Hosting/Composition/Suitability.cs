using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Composition;

/// <summary>Refuses an algorithm that does not take the problem's number of objectives.</summary>
internal static class Suitability
{
    /// <summary>Comes before a recipe is built, since its parts would refuse one objective without naming it.</summary>
    public static void CheckDeclared(AlgorithmChoice? choice, int objectives)
    {
        if (objectives == 1 && Declared(choice) == "SEVERAL")
        {
            throw new InputException(choice!.Given.Location, NeedsSeveral(choice.Name));
        }
    }

    public static void Check(
        Algorithm algorithm,
        string name,
        SearchSpace space,
        Catalogue catalogue,
        SourceLocation? location
    )
    {
        if (algorithm.Handles(space.Objectives))
        {
            return;
        }

        var fitting = catalogue
            .InRole(Role.Algorithm)
            .Where(entry => TakesSeveral(entry, catalogue))
            .Select(catalogue.NameOf);
        throw new InputException(
            location,
            space.Objectives == 1
                ? NeedsSeveral(name)
                : $"'{name}' does not take a problem with {space.Objectives} objectives. These do: "
                    + $"{string.Join(", ", fitting)}."
        );
    }

    private static bool TakesSeveral(CatalogueEntry entry, Catalogue catalogue)
    {
        var faults = new Faults();
        var found = faults.Try(null, () =>
            AlgorithmChoice.Find(Settings.Text(entry.Name, entry.QualifiedName), catalogue, faults)
        );
        return Declared(found) is "SEVERAL" or "ANY";
    }

    private static string? Declared(AlgorithmChoice? choice) =>
        choice?.Recipe?.Root["objectives"]?.Text?.ToUpperInvariant();

    private static string NeedsSeveral(string name) => $"'{name}' is for several objectives, but the problem has one.";
}
