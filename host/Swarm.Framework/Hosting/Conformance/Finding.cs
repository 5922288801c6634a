using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Conformance;

/// <summary>What the suite found of one component. It passed if it has no faults and was not skipped.</summary>
/// <param name="Entry">The component.</param>
/// <param name="Faults">Each rule that it breaks, with the evidence.</param>
/// <param name="Skipped">Why it could not be run, if so.</param>
internal sealed record Finding(CatalogueEntry Entry, IReadOnlyList<string> Faults, string? Skipped = null)
{
    /// <summary>The rule that an attempt breaks, or what it throws; null if all goes well.</summary>
    public static string? FaultOf(string name, Action attempt)
    {
        try
        {
            attempt();
            return null;
        }
        catch (InputException refusal)
        {
            // To refuse with a reason is a way to cope.
            return CrashIn(refusal) is { } crash ? Threw(name, crash) : null;
        }
        catch (Exception error)
        {
            return Threw(name, error);
        }
    }

    /// <summary>What a constructor threw, if the refusal only reports that.</summary>
    public static Exception? CrashIn(InputException refusal) =>
        refusal.Faults.Select(fault => fault.Crash).FirstOrDefault(crash => crash is not null);

    public static string Threw(string name, Exception error) =>
        error.GetBaseException() switch
        {
            BrokenRuleException broken => broken.Message,
            var cause => $"{name}: it threw {cause.GetType().Name}. {cause.Message.ReplaceLineEndings(" ")}",
        };
}

/// <summary>Thrown inside a run by whatever watches it.</summary>
internal sealed class BrokenRuleException(string message) : Exception(message);
