namespace Swarm.Hosting.Configuration;

/// <summary>Gathers all that is wrong with the input, so that the user can mend it in one go.</summary>
internal sealed class Faults
{
    private const int MostListed = 100;

    private readonly HashSet<InputFault> _known = [];
    private readonly List<InputFault> _faults = [];

    /// <summary>
    /// How many were reported, repeats included. Compare it before and after a piece of work to see if that was sound.
    /// </summary>
    public int Count { get; private set; }

    public void Add(SourceLocation? location, string message) => Add(new InputFault(location, message));

    private void Add(InputFault fault)
    {
        Count++;
        if (_known.Add(fault.SaidOnce ? fault with { Location = null } : fault))
        {
            _faults.Add(fault);
        }
    }

    /// <summary>
    /// Does some work, and turns its refusal into faults. Those without a place of their own get this one.
    /// </summary>
    public T? Try<T>(SourceLocation? location, Func<T?> work)
    {
        try
        {
            return work();
        }
        catch (InputException error)
        {
            foreach (var fault in error.Faults)
            {
                Add(fault with { Location = fault.Location ?? location });
            }

            return default;
        }
    }

    public void ThrowIfAny()
    {
        if (_faults.Count == 0)
        {
            return;
        }

        var listed = _faults
            .GroupBy(fault => fault.Location?.File)
            .SelectMany(file => file.OrderBy(fault => fault.Location?.Line))
            .Take(MostListed)
            .ToList();
        if (_faults.Count > MostListed)
        {
            listed.Add(new InputFault(null, $"There are {_faults.Count - MostListed} more faults."));
        }

        throw new InputException(listed);
    }
}
