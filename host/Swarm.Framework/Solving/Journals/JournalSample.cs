namespace Swarm.Solving.Journals;

/// <summary>
/// As many of a journal's evaluations as a plot can show: the first ones, where a search still roams, and evenly spaced
/// later ones. Which they are does not depend on the order in which threads offer them.
/// </summary>
internal sealed class JournalSample
{
    private const int MostEntries = 2000;
    private const int MostNumbers = 200_000;

    private readonly SortedDictionary<long, JournalEntry> _kept = [];
    private readonly Lock _keeping = new();
    private long _stride = 1;

    /// <summary>In the order of the search.</summary>
    public IReadOnlyList<JournalEntry> Entries => [.. _kept.Values];

    public void Offer(long number, JournalEntry entry)
    {
        var room = Math.Clamp(MostNumbers / Math.Max(1, entry.Point.Length), 4, MostEntries);
        bool Belongs(long n) => n <= room / 4 || n % _stride == 0;
        lock (_keeping)
        {
            if (Belongs(number))
            {
                _kept[number] = entry;
            }

            while (_kept.Count > room)
            {
                _stride *= 2;
                _kept.Keys.Where(n => !Belongs(n)).ToList().ForEach(n => _kept.Remove(n));
            }
        }
    }
}
