namespace Swarm.Hosting.Catalogues;

/// <summary>Orders names so that f2 comes before f10, in any culture.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> a = x,
            b = y;
        var common = a.CommonPrefixLength(b);
        var start = a[..common].LastIndexOfAnyExceptInRange('0', '9') + 1;
        var (digitsOfA, digitsOfB) = (LeadingDigits(a[start..]), LeadingDigits(b[start..]));
        return digitsOfA > 0 && digitsOfB > 0 && digitsOfA != digitsOfB
            ? digitsOfA - digitsOfB
            : a.SequenceCompareTo(b);
    }

    private static int LeadingDigits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length;
}
