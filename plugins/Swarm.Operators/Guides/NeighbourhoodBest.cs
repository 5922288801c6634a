namespace Swarm.Operators.Guides;

/// <summary>The option of every topology.</summary>
internal record NeighbourhoodOptions
{
    [Option("Whether the member is its own neighbour.")]
    public bool Self { get; init; } = true;
}

/// <summary>
/// The best personal best among those who inform a member, or its own if no one does. A topology only says who informs
/// whom, by their places in the group.
/// </summary>
internal abstract class NeighbourhoodBest(NeighbourhoodOptions options) : Guide
{
    private const int None = -1;

    // For each place, a linked list of its informants.
    private (int Informant, int Next)[] _links = [];
    private int[] _firstLink = [];
    private int _linkCount;
    private int _places;

    public sealed override void Prepare(Batch batch)
    {
        if (IsOutdated(batch.Run) | (_places != batch.Group.Count))
        {
            (_places, _linkCount) = (batch.Group.Count, 0);
            if (_firstLink.Length < _places)
            {
                _firstLink = new int[2 * _places];
            }

            _firstLink.AsSpan(0, _places).Fill(None);
            Connect(_places, batch.Random);
        }
    }

    public sealed override Row Pick(Batch batch, int member)
    {
        var group = batch.Group.Members;
        var bests = batch.Population.PersonalBest;

        // A child is not in the group of its parents, and borrows a place by its number.
        var place = member < group.Length && group[member] == member ? member : group.IndexOf(member);
        var best = options.Self ? member : None;
        for (var link = _firstLink[place < 0 ? member % _places : place]; link != None; link = _links[link].Next)
        {
            var informant = group[_links[link].Informant];
            best = best == None || bests.Fitness(informant) < bests.Fitness(best) ? informant : best;
        }

        return bests[best == None ? member : best];
    }

    /// <summary>Whether the links must be made anew although the group is as large as it was.</summary>
    protected virtual bool IsOutdated(RunContext run) => false;

    /// <summary>Makes all the links, by calls to <see cref="Link"/>.</summary>
    protected abstract void Connect(int places, RandomSource random);

    protected void Link(int informant, int informed)
    {
        if (_linkCount == _links.Length)
        {
            Array.Resize(ref _links, Math.Max(64, 2 * _linkCount));
        }

        _links[_linkCount] = (informant, _firstLink[informed]);
        _firstLink[informed] = _linkCount++;
    }
}
