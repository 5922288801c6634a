namespace Swarm.Operators.Guides;

[Component(
    "grid-best",
    "The best personal best of a member and its four neighbours on a torus (von Neumann). The group fills it row by "
        + "row, as near to a square as its size allows; a prime size gives a ring.",
    Source = "Kennedy, Mendes, IEEE CEC 2002"
)]
internal sealed class GridBest(NeighbourhoodOptions options) : NeighbourhoodBest(options)
{
    protected override void Connect(int places, RandomSource random)
    {
        var rows = (int)Math.Sqrt(places);
        while (places % rows != 0)
        {
            rows--;
        }

        var columns = places / rows;
        for (var place = 0; place < places; place++)
        {
            var (rowStart, column) = (place - (place % columns), place % columns);
            Link(rowStart + ((column + 1) % columns), place);
            Link(rowStart + ((column + columns - 1) % columns), place);
            Link((place + columns) % places, place);
            Link((place + places - columns) % places, place);
        }
    }
}
