namespace Swarm.Problems.Cec.Data;

/// <summary>
/// The organisers' archives. They state no licence, so only the hashes of their files ship, in <c>sha256sum</c>'s
/// format.
/// </summary>
internal static class Archives
{
    private static readonly Uri Host = new("https://raw.githubusercontent.com/");

    public static DataSet At(string suite, string repository, string commit, string file, string sha256) =>
        new()
        {
            Name = suite,
            BaseAddress = Host,
            Archive = $"P-N-Suganthan/{repository}/{commit}/{file}",
            ArchiveSha256 = sha256,
            Files = new(() => ReadHashes(suite)),
        };

    private static Dictionary<string, string> ReadHashes(string suite)
    {
        using var reader = new StreamReader(typeof(Archives).Assembly.GetManifestResourceStream($"{suite}.sha256")!);
        return reader
            .ReadToEnd()
            .Split(['\r', '\n', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Chunk(2)
            .ToDictionary(line => line[1], line => line[0]);
    }
}
