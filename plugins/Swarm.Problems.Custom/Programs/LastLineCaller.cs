namespace Swarm.Problems.Custom.Programs;

/// <summary>Starts a program for each point, which is in its arguments, and reads its last line.</summary>
internal sealed class LastLineCaller(Command command, Reaper reaper) : ProgramCaller(command, reaper)
{
    protected override string Advice => "Its last line of output must hold the value, and then the constraints.";

    protected override string? Evaluate(string[] coordinates, Span<double> results, CancellationTokenSource deadline)
    {
        string? last = null;
        return RunOnce(coordinates, Command.Folder, line => last = line, deadline.Token)
            ?? (last is null ? Reply.None : Reply.Read(last, results));
    }

    protected override string Conclude(bool hasFailed, string errorOutput = "")
    {
        Stop();
        return "";
    }
}
