using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Swarm.Cli.Tests.Data;

/// <summary>A web server on a free loopback port. It sends raw bytes, so that a test can break the protocol.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    /// <summary>Takes the answer to each requested path.</summary>
    public LoopbackServer(Func<string, byte[]> answer)
    {
        _listener.Start();
        Address = $"http://{_listener.LocalEndpoint}/mirror";
        _ = Task.Run(async () =>
        {
            while (true)
            {
                var client = await _listener.AcceptTcpClientAsync();
                _ = Task.Factory.StartNew(() => Serve(client, answer), TaskCreationOptions.LongRunning);
            }
        });
    }

    public string Address { get; }

    public ConcurrentQueue<string> Requests { get; } = new();

    public static byte[] Ok(byte[] body) => Response("200 OK", $"Content-Length: {body.Length}\r\n", body);

    public static byte[] Response(string status, string headers = "", byte[] body = null) =>
        [.. Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nConnection: close\r\n{headers}\r\n"), .. body ?? []];

    public void Dispose() => _listener.Dispose();

    private void Serve(TcpClient client, Func<string, byte[]> answer)
    {
        using var owned = client;
        using var reader = new StreamReader(client.GetStream());
        var path = Uri.UnescapeDataString(reader.ReadLine().Split(' ')[1]);
        while (reader.ReadLine() is { Length: > 0 }) { }

        Requests.Enqueue(path);
        client.GetStream().Write(answer(path));
    }
}
