namespace Swarm.Sdk;

/// <summary>Gathers all that is wrong or doubtful in the input, so that the user can mend it in one go.</summary>
public sealed class Faults
{
    private const int MostListed = 100;

    private readonly HashSet<InputFault> _known = [];
    private readonly List<InputFault> _faults = [];
    private readonly List<InputFault> _warnings = [];

    /// <summary>
    /// How many were reported, repeats included. Compare it before and after some work to see if that was sound.
    /// </summary>
    public int Count { get; private set; }

    /// <summary>
    /// The number of different faults at which reading stops, by throwing them. By default it goes on.
    /// </summary>
    public int Limit { get; init; } = int.MaxValue;

    /// <summary>What is doubtful, but does not stop the work. Each stands once.</summary>
    public IReadOnlyList<InputFault> Warnings => _warnings;

    /// <summary>Notes a fault: its place, and its cause with the remedy.</summary>
    public void Add(SourceLocation? location, string message) => Add(new InputFault(location, message));

    /// <summary>Notes something that may not mean what its writer thinks.</summary>
    public void Warn(SourceLocation? location, string message)
    {
        var warning = new InputFault(location, message);
        if (_warnings.Count < MostListed && _known.Add(warning))
        {
            _warnings.Add(warning);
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
        catch (InputException error) when (_faults.Count < Limit)
        {
            foreach (var fault in error.Faults)
            {
                Add(fault with { Location = fault.Location ?? location });
            }

            return default;
        }
    }

    /// <summary>Throws the faults, if there are any, file by file and in the order of their lines.</summary>
    /// <exception cref="InputException">There are some.</exception>
    public void ThrowIfAny()
    {
        if (_faults.Count == 0)
        {
            return;
        }

        var files = _faults.GroupBy(fault => fault.Location?.File);
        var listed = files.SelectMany(file => file.OrderBy(fault => fault.Location?.Line)).Take(MostListed).ToList();
        if (_faults.Count >= Limit)
        {
            var file = _faults[^1].Location is { } last ? new SourceLocation(last.File) : null;
            listed.Add(new InputFault(file, $"Reading stopped after {Limit} faults."));
        }
        else if (_faults.Count > MostListed)
        {
            listed.Add(new InputFault(null, $"There are {_faults.Count - MostListed} more faults."));
        }

        throw new InputException(listed);
    }

    private void Add(InputFault fault)
    {
        Count++;
        if (_known.Add(fault.SaidOnce ? fault with { Location = null } : fault))
        {
            _faults.Add(fault);
        }

        if (_faults.Count >= Limit)
        {
            ThrowIfAny();
        }
    }
}
