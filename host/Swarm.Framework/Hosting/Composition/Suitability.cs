using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Composition;

/// <summary>Refuses an algorithm that does not take the problem's number of objectives.</summary>
internal static class Suitability
{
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
                ? $"'{name}' is for several objectives, but the problem has one."
                : $"'{name}' does not take a problem with {space.Objectives} objectives. These do: "
                    + $"{string.Join(", ", fitting)}."
        );
    }

    private static bool TakesSeveral(CatalogueEntry entry, Catalogue catalogue)
    {
        var faults = new Faults();
        var found = faults.Try(
            null,
            () => AlgorithmChoice.Find(Settings.Text(entry.Name, entry.QualifiedName), catalogue, faults)
        );
        return found?.Recipe?.Root["objectives"]?.Text?.ToUpperInvariant() is "SEVERAL" or "ANY";
    }
}
