using Swarm.Framework;

namespace Swarm.Hosting.Data;

/// <summary>
/// Fetches a data set's archive into memory, so that a download which is cut off leaves nothing behind.
/// </summary>
internal sealed class Downloader(HostOptions options)
{
    /// <summary>How long the server may stay silent. A slow download may take any time.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(30);

    public int MaxBytes { get; init; } = PublishedFile.MaxBytes;

    /// <exception cref="InputException">The mirror is no web address.</exception>
    public Uri AddressOf(DataSet dataSet)
    {
        var root = dataSet.BaseAddress;
        if (
            options.Mirror is { } mirror
            && !(
                Uri.TryCreate(mirror, UriKind.Absolute, out root)
                && root is { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" }
            )
        )
        {
            throw new InputException(
                "The mirror (--mirror or SWARM_MIRROR) must be the http:// or https:// address of a folder, "
                    + "without a password or a query."
            );
        }

        return new Uri(
            string.Join(
                '/',
                [root.AbsoluteUri.TrimEnd('/'), .. dataSet.Archive.Split('/').Select(Uri.EscapeDataString)]
            )
        );
    }

    /// <exception cref="IOException">The download failed, or is not the published archive.</exception>
    public MemoryStream Fetch(DataSet dataSet)
    {
        try
        {
            var archive = ReceiveAsync(dataSet.Name, AddressOf(dataSet)).GetAwaiter().GetResult();
            return PublishedFile.Matches(archive.GetBuffer().AsSpan(0, (int)archive.Length), dataSet.ArchiveSha256)
                ? archive
                : throw new IOException("what arrived does not have the published SHA-256");
        }
        catch (HttpIOException error)
        {
            throw new IOException("the connection was cut", error);
        }
        catch (HttpRequestException error)
        {
            throw new IOException(error.GetBaseException().Message, error);
        }
    }

    private async Task<MemoryStream> ReceiveAsync(string name, Uri address)
    {
        options.OnDownload?.Invoke(new DownloadProgress(name, address, 0, null));
        using var client = new HttpClient(
            new SocketsHttpHandler { UseProxy = !address.IsLoopback, MaxAutomaticRedirections = 10 }
        );
        using var silence = new CancellationTokenSource(Patience);
        try
        {
            using var response = await client
                .GetAsync(address, HttpCompletionOption.ResponseHeadersRead, silence.Token)
                .ConfigureAwait(false);
            if (!response.IsSuccessStatusCode)
            {
                throw new IOException($"the server answered {(int)response.StatusCode} {response.StatusCode}");
            }

            var body = await response.Content.ReadAsStreamAsync(silence.Token).ConfigureAwait(false);
            var (archive, buffer, total) = (
                new MemoryStream(),
                new byte[1 << 16],
                response.Content.Headers.ContentLength
            );
            while (await body.ReadAsync(buffer, silence.Token).ConfigureAwait(false) is var count and > 0)
            {
                if ((total ?? archive.Length + count) > MaxBytes)
                {
                    throw new IOException($"it is larger than the limit of {MaxBytes} bytes");
                }

                archive.Write(buffer, 0, count);
                options.OnDownload?.Invoke(new DownloadProgress(name, address, archive.Length, total));
                silence.CancelAfter(Patience);
            }

            return archive;
        }
        catch (OperationCanceledException error) when (silence.IsCancellationRequested)
        {
            throw new IOException(
                FormattableString.Invariant($"the server was silent for {Patience.TotalSeconds} s"),
                error
            );
        }
    }
}
