using System.Text;

namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>
/// Runs a simulator in a fresh folder for each point: writes its input, starts it, and reads its outputs.
/// </summary>
internal sealed class SimulatorCaller(Command command, Reaper reaper) : ProgramCaller(command, reaper)
{
    private const int LargestOutput = 64 << 20;

    private readonly Simulation _simulation = command.Simulation!;
    private readonly StringBuilder _printed = new();
    private string? _folder;

    protected override string? Evaluate(string[] coordinates, Span<double> results, CancellationTokenSource deadline)
    {
        _printed.Clear();
        try
        {
            _folder = PointFolders.Create();
            Furnish(coordinates);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"The program's input could not be written: {error.Message}";
        }

        return RunOnce(coordinates, _folder, Keep, deadline.Token) ?? ReadOutputs(results);
    }

    protected override string Conclude(bool hasFailed, string errorOutput = "")
    {
        Stop();
        var folder = _folder;
        _folder = null;
        if (folder is not null && hasFailed)
        {
            return _simulation.Folders.Shelve(
                folder,
                ("swarm-stdout.txt", _printed.ToString()),
                ("swarm-stderr.txt", errorOutput)
            );
        }

        if (folder is not null)
        {
            PointFolders.Remove(folder);
        }

        return "";
    }

    private void Keep(string line)
    {
        if (_printed.Length <= LargestOutput)
        {
            _printed.Append(line).Append('\n');
        }
    }

    private void Furnish(string[] coordinates)
    {
        foreach (var supply in _simulation.Supplies)
        {
            supply.PutAt(RoomFor(supply.Name));
        }

        foreach (var template in _simulation.Templates)
        {
            File.WriteAllText(
                RoomFor(template.Name),
                Command.Placeholders.Fill(template.Text, coordinates),
                template.Encoding
            );
        }
    }

    /// <summary>The full path of a file, whose folder is then there.</summary>
    private string RoomFor(string name)
    {
        var path = Path.Combine(_folder!, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private string? ReadOutputs(Span<double> results)
    {
        foreach (var outputs in _simulation.Outputs.Index().GroupBy(output => output.Item.File))
        {
            var (text, fault) = TextOf(outputs.Key);
            foreach (var (k, output) in outputs)
            {
                var reading = output.Read(text, outputs.Select(other => other.Item));
                if ((fault ?? reading.Fault) is { } failure)
                {
                    return failure;
                }

                results[k] = reading.Value;
                if (reading.Doubt is { } doubt)
                {
                    Command.Record.Doubt($"{output.Name} as read", doubt);
                }

                if (reading.IsOneOfMany)
                {
                    Command.Record.Doubt(
                        output.Name,
                        $"The program wrote {Spelling.Quote(output.After)} to {output.Place} more than once, with "
                            + $"different numbers, and '{output.Name}' is the first. Give that output 'last: true' "
                            + "or 'last: false'."
                    );
                }
            }
        }

        return null;
    }

    private (string Text, string? Fault) TextOf(string? file)
    {
        if (file is null)
        {
            return _printed.Length <= LargestOutput
                ? (_printed.ToString(), null)
                : ("", $"The program printed more than the limit of {LargestOutput >> 20} MB.");
        }

        try
        {
            var path = Path.Combine(_folder!, file);
            return File.Exists(path)
                ? (TextFile.Read(path, LargestOutput), null)
                : ("", $"The program wrote no file {file}.");
        }
        catch (InputException error)
        {
            return ("", $"The program's {file} cannot be read. {error.Faults[0].Message}");
        }
    }
}
