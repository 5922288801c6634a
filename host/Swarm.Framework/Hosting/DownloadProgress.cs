namespace Swarm.Framework;

/// <summary>How far a download has come.</summary>
/// <param name="Name">The data set.</param>
/// <param name="Address">Where it comes from.</param>
/// <param name="Received">The bytes so far: 0 once, before the server is asked.</param>
/// <param name="Total">The bytes in all, if the server has said.</param>
public sealed record DownloadProgress(string Name, Uri Address, long Received, long? Total);
