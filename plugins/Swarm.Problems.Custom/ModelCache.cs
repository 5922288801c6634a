using System.Runtime.CompilerServices;
using Swarm.Problems.Custom.Reading;

namespace Swarm.Problems.Custom;

/// <summary>
/// Compiles a problem file once for all its runs. A model lives as long as the settings that it was read from.
/// </summary>
internal sealed class ModelCache
{
    private readonly ConditionalWeakTable<Setting, List<(ProblemFile File, Model Model)>> _known = [];

    public Model Get(ProblemFile file)
    {
        var known = file.Variables is [var first, ..] ? _known.GetOrCreateValue(first.Name) : [];
        lock (known)
        {
            if (known.Find(entry => entry.File.IsSameAs(file)).Model is not { } model)
            {
                known.Add((file, model = new ModelReader(file).Read()));
            }

            return model;
        }
    }
}
