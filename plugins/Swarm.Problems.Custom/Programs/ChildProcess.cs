using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// A running program. No wait on it lasts past its token, and however much it prints, little of that is held.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    private const int LongestLine = 4 << 20;
    private const int KeptErrorOutput = 2000;

    private readonly Process _process;
    private readonly Stream _output;
    private readonly Reaper _reaper;
    private readonly BlockingCollection<string> _lines = new(boundedCapacity: 16);
    private readonly CancellationTokenSource _killed = new();
    private readonly StringBuilder _errorOutput = new();
    private readonly Thread[] _readers;
    private volatile bool _isTakingOutput;

    public ChildProcess(string program, IEnumerable<string> arguments, string folder, Reaper reaper)
    {
        _reaper = reaper;
        _process = reaper.Start(program, arguments, folder);
        _output = _process.StandardOutput.BaseStream;
        _readers =
        [
            Drain(_process.StandardOutput, KeepLines(), TakeOutput),
            Drain(_process.StandardError, KeepErrorOutput),
        ];
    }

    /// <summary>Whether its output has ended, and all its lines have been read.</summary>
    public bool HasEnded => _lines.IsCompleted;

    /// <summary>Whether all that it has printed so far is among the waiting lines. Only Linux can tell.</summary>
    public bool IsCaughtUp => !Pipes.HasInput(_output, wait: false) && !_isTakingOutput;

    /// <summary>What shows whether it waits for input; null where the system does not tell.</summary>
    public InputWatch? Watch() => InputWatch.Of(_process);

    /// <summary>A program that has gone takes no input, which the next read shows.</summary>
    public void WriteLine(string line, CancellationToken cancellation)
    {
        try
        {
            _process
                .StandardInput.BaseStream.WriteAsync(Encoding.UTF8.GetBytes(line + "\n"), cancellation)
                .AsTask()
                .WaitAsync(cancellation)
                .GetAwaiter()
                .GetResult();
        }
        catch (IOException)
        {
            // Its exit code says more than the broken pipe.
        }
    }

    /// <summary>The next line that is not blank, or null at the end of the output.</summary>
    public string? ReadLine(CancellationToken cancellation) =>
        _lines.TryTake(out var line, Timeout.Infinite, cancellation) ? line : null;

    /// <summary>The next line, if it is there already or comes within some milliseconds.</summary>
    public string? WaitingLine(int milliseconds = 0) => _lines.TryTake(out var line, milliseconds) ? line : null;

    public int WaitForExit(CancellationToken cancellation)
    {
        while (!_process.WaitForExit(20))
        {
            cancellation.ThrowIfCancellationRequested();
        }

        return _process.ExitCode;
    }

    public void EndInput() => _process.StandardInput.BaseStream.Dispose();

    /// <summary>Ends it with all that it started, and returns the end of its error output.</summary>
    public string Kill()
    {
        _reaper.Kill(_process);
        _killed.Cancel();
        Array.ForEach(_readers, reader => reader.Join(500));
        lock (_errorOutput)
        {
            return string.Concat(_errorOutput.ToString().Where(c => c is '\n' or '\t' || !char.IsControl(c)))
                .TrimStart('\n')
                .TrimEnd();
        }
    }

    public void Dispose()
    {
        _process.StandardInput.BaseStream.Dispose();
        _process.Dispose();

        // A reader lives on only while a process that escaped holds its pipe, and then it still needs these.
        if (!_readers[0].IsAlive)
        {
            _lines.Dispose();
            _killed.Dispose();
        }
    }

    /// <summary>Hands on what a stream gives, and nothing at its end.</summary>
    private static Thread Drain(StreamReader stream, Action<ReadOnlySpan<char>> keep, Action? beforeRead = null)
    {
        var thread = new Thread(() =>
        {
            // StreamReader would wait for more whenever a read happens to fill its buffer.
            var (bytes, characters, decoder) = (new byte[4096], new char[4100], Encoding.UTF8.GetDecoder());
            try
            {
                for (beforeRead?.Invoke(); stream.BaseStream.Read(bytes) is var count and > 0; beforeRead?.Invoke())
                {
                    if (decoder.GetChars(bytes.AsSpan(0, count), characters, flush: false) is var length and > 0)
                    {
                        keep(characters.AsSpan(0, length));
                    }
                }

                keep([]);
            }
            catch (Exception error) when (error is IOException or OperationCanceledException)
            {
                // It has been killed, and nobody waits for the rest.
            }
            finally
            {
                stream.Dispose();
            }
        })
        {
            IsBackground = true,
        };
        thread.Start();
        return thread;
    }

    // Output is thus always in the pipe, or being taken, or among the lines.
    private void TakeOutput()
    {
        _isTakingOutput = false;
        Pipes.HasInput(_output, wait: true);
        _isTakingOutput = true;
    }

    private Action<ReadOnlySpan<char>> KeepLines()
    {
        var line = new StringBuilder();
        return text =>
        {
            foreach (var c in text.IsEmpty ? "\n" : text)
            {
                if (c is not ('\n' or '\r') && line.Append(c).Length < LongestLine)
                {
                    continue;
                }

                if (line.ToString().TrimStart('\uFEFF').Trim() is { Length: > 0 } whole)
                {
                    _lines.Add(whole, _killed.Token);
                }

                line.Clear();
            }

            if (text.IsEmpty)
            {
                _lines.CompleteAdding();
            }
        };
    }

    private void KeepErrorOutput(ReadOnlySpan<char> text)
    {
        lock (_errorOutput)
        {
            _errorOutput.Append(text).Remove(0, Math.Max(0, _errorOutput.Length - KeptErrorOutput));
        }
    }
}
