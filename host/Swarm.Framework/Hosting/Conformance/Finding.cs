using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Conformance;

/// <summary>What the suite found of one component. It passed if it has no faults and was not skipped.</summary>
/// <param name="Entry">The component.</param>
/// <param name="Faults">Each rule that it breaks, with the evidence.</param>
/// <param name="Skipped">Why it could not be run, if so.</param>
internal sealed record Finding(CatalogueEntry Entry, IReadOnlyList<string> Faults, string? Skipped = null);

/// <summary>Thrown inside a run by whatever watches it.</summary>
internal sealed class BrokenRuleException(string message) : Exception(message);
